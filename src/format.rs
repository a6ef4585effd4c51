//! Numbers and users' text, written for reading.

fn with_digits(number: usize, digits: &str) -> String {
    number.to_string().bytes().filter_map(|byte| digits.chars().nth(usize::from(byte - b'0'))).collect()
}

/// 12 as ₁₂.
pub fn subscript(number: usize) -> String {
    with_digits(number, "₀₁₂₃₄₅₆₇₈₉")
}

/// CO2 as CO₂.
pub fn chemical(formula: &str) -> String {
    formula.chars().map(|c| c.to_digit(10).map_or(c.into(), |digit| subscript(digit as usize))).collect()
}

/// A number to `digits` significant figures, for reading: with a real minus sign and power of ten.
pub fn significant(value: f64, digits: usize) -> String {
    if value == 0.0 || !value.is_finite() {
        return if value == 0.0 { "0" } else { "–" }.into();
    }
    let scientific = format!("{:.*e}", digits.max(1) - 1, value);
    let (mantissa, exponent) = scientific.split_once('e').unwrap_or_default();
    let exponent: i32 = exponent.parse().unwrap_or(0);
    let text = if (-4..7).contains(&exponent) {
        let decimals = (digits as i32 - 1 - exponent).max(0) as usize;
        format!("{:.decimals$}", scientific.parse().unwrap_or(value))
    } else {
        let sign = if exponent < 0 { "⁻" } else { "" };
        format!("{mantissa}×10{sign}{}", with_digits(exponent.unsigned_abs() as usize, "⁰¹²³⁴⁵⁶⁷⁸⁹"))
    };
    text.replace('-', "−")
}

/// A value with the digits that its relative uncertainty supports: the last one shown is the doubtful one.
pub fn rounded_to_band(value: f64, band: f64) -> String {
    let last_place = (0.5 * value.abs() * band).log10().floor();
    let digits = value.abs().log10().floor() - last_place + 1.0;
    significant(value, if digits.is_finite() { digits.clamp(2.0, 6.0) as usize } else { 3 })
}

/// A value to the decimal place of an absolute band, and to one place at least unless the band is 10 or more.
pub fn rounded_to_place(value: f64, band: f64) -> String {
    let fewest = if band >= 10.0 { 0.0 } else { 1.0 };
    fixed(value, (-band.log10().floor()).clamp(fewest, 4.0) as usize)
}

/// A number to so many decimal places, with a real minus sign. One that rounds to zero has no sign.
pub fn fixed(value: f64, decimals: usize) -> String {
    let size = format!("{:.decimals$}", value.abs());
    if value < 0.0 && size.contains(|digit| ('1'..='9').contains(&digit)) { format!("−{size}") } else { size }
}

/// A fraction as "2.5 %".
pub fn percent(fraction: f64) -> String {
    format!("{} %", significant(100.0 * fraction, 2).trim_end_matches(".0"))
}

/// "± 2.5 %", or from 100 % on the factor that it means.
pub fn relative_band(band: f64) -> String {
    if band < 1.0 { format!("± {}", percent(band)) } else { format!("×/÷ {}", significant(1.0 + band, 2)) }
}

/// The nearest number that has `digits` figures.
pub fn to_figures(value: f64, digits: usize) -> f64 {
    format!("{:.*e}", digits - 1, value).parse().unwrap_or(value)
}

/// As [`typed`], without the residue that a change of unit leaves in place of zero.
pub fn converted(value: f64, digits: usize) -> String {
    typed((value * 1e9).round() / 1e9, digits)
}

/// A number as a person would type it, to at most `digits` figures.
pub fn typed(value: f64, digits: usize) -> String {
    let short = to_figures(value, digits);
    if short == 0.0 {
        "0".into()
    } else if (1e-4..1e9).contains(&short.abs()) {
        short.to_string()
    } else {
        format!("{short:e}")
    }
}

/// A user's text in quotation marks, cut short if it would swamp a message.
pub fn quoted(text: &str) -> String {
    let start: String = text.chars().take(60).collect();
    format!("“{start}{}”", if start.len() < text.len() { "…" } else { "" })
}

/// Removes byte-order marks, and turns the full-width characters of East Asian keyboards into ASCII.
pub fn narrowed(text: &str) -> String {
    let narrow = |c: char| if ('！'..='～').contains(&c) { char::from((c as u32 - 0xFEE0) as u8) } else { c };
    text.chars().filter(|c| *c != '\u{feff}').map(narrow).collect()
}

/// Text as it must stand in HTML or XML.
pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// Such as "1,204".
pub fn thousands(count: u32) -> String {
    if count < 1000 { count.to_string() } else { format!("{},{:03}", thousands(count / 1000), count % 1000) }
}
