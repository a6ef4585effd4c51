//! JSON that `build/packing.rs` has rearranged for the download. Like values stand together, where gzip finds them.
//!
//! The text is an outline and then columns, each after a carriage return. A column is lines: its number, and its values.
//! The outline is the JSON with a gap, between two tabs, for each value. A gap has the number of the column whose next
//! value fills it. Or it has `start+length`, for a part of the base: a text that the program has already.
//! JSON itself has none of these three control characters.

/// The JSON, or nothing if the text is damaged.
pub fn unpack(packed: &str, base: &str) -> Option<String> {
    let mut sections = packed.split('\r');
    let outline = sections.next()?;
    let numbered = sections.map(|column| column.split_once('\n')).collect::<Option<Vec<_>>>()?;
    let mut columns = vec![""; numbered.len()];
    for (number, values) in numbered {
        *columns.get_mut(number.parse::<usize>().ok()?)? = values;
    }
    let (mut json, mut rest) = (String::with_capacity(packed.len() + base.len()), outline);
    while let Some(text) = take_until(&mut rest, b'\t') {
        json += text;
        let mut gap = take_until(&mut rest, b'\t')?;
        json += match take_until(&mut gap, b'+') {
            Some(start) => base.get(start.parse().ok()?..)?.get(..gap.parse().ok()?)?,
            None => take_until(columns.get_mut(gap.parse::<usize>().ok()?)?, b'\n')?,
        };
    }
    Some(json + rest)
}

/// Takes what comes before an ASCII character, and that character, from the front of a text. The pieces are so short
/// that this loop is faster than `split_once`.
fn take_until<'a>(text: &mut &'a str, end: u8) -> Option<&'a str> {
    let (bytes, mut at) = (text.as_bytes(), 0);
    while *bytes.get(at)? != end {
        at += 1;
    }
    let taken = &text[..at];
    *text = &text[at + 1..];
    Some(taken)
}

#[cfg(test)]
#[path = "../build/packing.rs"]
mod packing;

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::packing::pack;
    use super::unpack;

    /// An identity.
    #[test]
    fn the_catalogues_are_unpacked_to_the_very_text_that_was_packed() {
        let whole = include_str!(concat!(env!("OUT_DIR"), "/catalogue.json"));
        let common = include_str!(concat!(env!("OUT_DIR"), "/common-catalogue.json"));
        let [value, base] = [whole, common].map(|text| serde_json::from_str::<Value>(text).unwrap());
        assert!(unpack(&pack(&base, None), "").unwrap() == common);
        let packed = pack(&value, Some(&base));
        assert!(unpack(&packed, common).unwrap() == whole);
        assert_eq!(unpack(&packed, ""), None, "it needs its base");
    }

    #[test]
    fn a_text_that_is_cut_short_is_not_unpacked_to_json() {
        let value = json!({"a\tb": [["水\r\n", 1.5, []], [null, {}, [1, 2]]]});
        let packed = pack(&value, None);
        assert_eq!(unpack(&packed, ""), Some(value.to_string()));
        for (end, _) in packed.char_indices() {
            assert!(unpack(&packed[..end], "").is_none_or(|text| serde_json::from_str::<Value>(&text).is_err()));
        }
    }
}
