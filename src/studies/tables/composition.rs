//! The columns of the user's table that give a mixture's composition.

use crate::calculator::request::Basis;
use crate::messages::{Cause, InputFault, RequestFault, StudyWarning};
use crate::scenario::fluid_text::{self, named_in_text};
use crate::scenario::{Row, Setup, basis_named, small_share};
use crate::studies::span::basis_name;
use crate::table::states::{BETWEEN_CELLS, States};
use crate::units::parse_number;

/// A column that gives a fluid's amount.
struct Share {
    column: usize,
    fluid: String,
    basis: Option<Basis>,
    /// The fraction that the column's unit stands for, if that is ppm or ppb.
    small: Option<f64>,
}

/// The mixture that the table's columns make together with the scenario's own.
pub struct Composition {
    pub setup: Setup,
    /// For each row of the setup: its column, and the number that means 100 % in that column. The fluids without a column
    /// make up the remainder.
    columns: Vec<Option<(usize, f64)>>,
    /// The number that means 100 % in the columns that are not in ppm or ppb, if there are any: 1 or 100.
    whole: Option<f64>,
    has_small_unit: bool,
}

/// The cells of a line of [`States::text`], which begins with the reason why the row is unusable, if it is.
pub fn cells(line: &str) -> impl Iterator<Item = &str> {
    line.split(BETWEEN_CELLS).skip(1)
}

/// The catalogue's own name for a fluid, so that synonyms compare equal.
fn canonical_name(name: &str) -> String {
    fluid_text::meaning(name).map_or(name.trim().into(), |meaning| meaning.name().to_string())
}

/// A heading's words, without brackets. Those within a SMILES stay.
fn heading_words(heading: &str) -> Vec<&str> {
    let mut words = Vec::new();
    for word in heading.split([' ', '_']).map(|word| word.trim_end_matches(',')) {
        if named_in_text(word).is_some() {
            words.push(word);
        } else {
            words.extend(word.split(['(', ')', '[', ']', '%']).map(|word| word.trim_end_matches(',')));
        }
    }
    words
}

/// The basis in the heading of an empty column just before this one, such as "Composition, wt %". A table that runs
/// across has such a title above its fluids.
fn basis_before(states: &States, column: usize) -> Option<Basis> {
    let before = column.checked_sub(1)?;
    let basis = states.reading.columns[before].heading.split([' ', '(', '[']).find_map(basis_named)?;
    states.text.lines().all(|line| cells(line).nth(before).is_none_or(str::is_empty)).then_some(basis)
}

impl Share {
    fn numbers<'a>(&self, states: &'a States) -> impl Iterator<Item = f64> + use<'a> {
        let column = self.column;
        states.text.lines().filter_map(move |line| share_in(line, column, states).ok())
    }

    fn is_in_percent(&self, states: &States) -> bool {
        let has_sign = |line: &str| cells(line).nth(self.column).is_some_and(|cell| cell.ends_with('%'));
        states.reading.columns[self.column].heading.contains('%')
            || states.text.lines().any(has_sign)
            || self.numbers(states).any(|value| value > 1.0)
    }

    /// Recognises a column by its heading, such as "x_CH4", "ethanol, wt %" or "x1".
    fn of(column: usize, heading: &str, setup: &Setup) -> Option<Self> {
        let symbol = |word: &str| {
            [("x", Basis::Mole), ("y", Basis::Mole), ("w", Basis::Mass)]
                .into_iter()
                .find(|row| row.0 == word)
                .map(|row| row.1)
        };
        let (mut basis, mut name, mut small) = (None, Vec::new(), None);
        for word in heading_words(heading) {
            small = small.or(small_share(word));
            match symbol(word).or(basis_named(word)) {
                Some(named) => basis = Some(named),
                None if small_share(word).is_some() => (),
                None if ["", "-", "of", "fraction", "frac"].contains(&word.to_lowercase().as_str()) => (),
                None => name.push(word),
            }
        }
        let (name, rows) = (name.join(" "), setup.used_rows());
        if let Some((named, number)) =
            name.split_at_checked(1).and_then(|(first, rest)| symbol(first).zip(rest.parse::<usize>().ok()))
        {
            let fluid = setup.rows[*rows.get(number.checked_sub(1)?).filter(|_| rows.len() > 1)?].fluid.clone();
            return Some(Self { column, fluid, basis: Some(named), small });
        }
        // "No" is a column of row numbers, and not nitric oxide.
        // Nor is "EC" ethylene carbonate, unless the heading says that it is an amount.
        let is_sure = basis.is_some() || small.is_some() || !crate::loaded::catalogue().is_alias(&name);
        let is_named =
            rows.iter().any(|&i| setup.rows[i].fluid.trim() == name) || is_sure && named_in_text(&name).is_some();
        (is_named && !["No", "no", "No."].contains(&name.as_str())).then_some(Self {
            column,
            fluid: name,
            basis,
            small,
        })
    }
}

impl Composition {
    /// Gives `None` if no column sets the composition.
    ///
    /// # Errors
    /// Says why columns that look like amounts cannot be used.
    pub fn new(states: &States, setup: &Setup) -> Result<Option<Self>, StudyWarning> {
        let columns = &states.reading.columns;
        let free = columns.iter().enumerate().filter(|(_, column)| column.role.is_none());
        let shares = free.filter_map(|(at, column)| Share::of(at, &column.heading, setup));
        let shares: Vec<Share> = shares.filter(|share| share.numbers(states).next().is_some()).collect();
        let mut rows: Vec<Row> = setup.used_rows().into_iter().map(|i| setup.rows[i].clone()).collect();
        let share_of =
            |row: &Row| shares.iter().find(|share| canonical_name(&share.fluid) == canonical_name(&row.fluid));
        if rows.iter().filter_map(share_of).count() < shares.len() {
            if let [alone] = &shares[..] {
                return Err(StudyWarning::ColumnNotInMixture(columns[alone.column].heading.clone()));
            }
            rows = shares.iter().map(|share| Row { fluid: share.fluid.clone(), amount: "1".into() }).collect();
        }
        if shares.is_empty() || rows.len() < 2 {
            return Ok(None);
        }
        let own = Some(setup.basis).filter(|basis| basis.concentration_unit().is_none());
        let named = shares.iter().find_map(|share| share.basis).or_else(|| basis_before(states, shares[0].column));
        let basis = named.or(own).ok_or(StudyWarning::ColumnsNeedBasis)?;
        let ordinary = || shares.iter().filter(|share| share.small.is_none());
        let whole = if ordinary().any(|share| share.is_in_percent(states)) { 100.0 } else { 1.0 };
        let column_of = |share: &Share| (share.column, share.small.map_or(whole, f64::recip));
        let of_rows: Vec<_> = rows.iter().map(|row| share_of(row).map(column_of)).collect();
        if own != Some(basis) && of_rows.iter().filter(|column| column.is_none()).count() > 1 {
            return Err(StudyWarning::ColumnsOnOtherBasis);
        }
        let mut setup = Setup { rows, basis, humidity: None, ..setup.clone() };
        // If the setup has concentrations, or only zeros, it gives no proportions for the remainder. Share that
        // equally.
        let is_kept = |row: &Row| own.is_some() && row.fraction().is_ok_and(|amount| amount > 0.0);
        if !setup.rows.iter().zip(&of_rows).any(|(row, column)| column.is_none() && is_kept(row)) {
            setup.rows.iter_mut().for_each(|row| row.amount = "1".into());
        }
        let has_small_unit = shares.iter().any(|share| share.small.is_some());
        Ok(Some(Self { setup, columns: of_rows, whole: ordinary().next().map(|_| whole), has_small_unit }))
    }

    /// Whether this column of the table gives an amount.
    pub fn uses(&self, column: usize) -> bool {
        self.columns.iter().flatten().any(|(own, _)| *own == column)
    }

    /// Tells the user how the columns were understood.
    pub fn note(&self) -> String {
        let names = |with_column: bool| {
            let rows = self.setup.rows.iter().zip(&self.columns).filter(|(_, column)| column.is_some() == with_column);
            rows.map(|(row, _)| row.fluid.trim()).collect::<Vec<_>>().join(", ")
        };
        let ordinary = self.whole.map(|whole| if whole == 1.0 { "fractions" } else { "per cent" });
        let units: Vec<&str> =
            ordinary.into_iter().chain(self.has_small_unit.then_some("ppm or ppb, as headed")).collect();
        let kind = format!("{} {}", basis_name(self.setup.basis).to_lowercase(), units.join(" and "));
        let rest = if self.columns.contains(&None) { format!(" The rest is {}.", names(false)) } else { String::new() };
        format!("The composition comes from the columns for {}, in {kind}.{rest}", names(true))
    }

    /// The fractions in one line of the table. The fluids without a column keep their `usual` proportions.
    pub fn fractions(&self, line: &str, states: &States, usual: &[f64]) -> Result<Vec<f64>, Cause> {
        let read = |column: &Option<(usize, f64)>| {
            let within = |column: usize, cause: Cause| cause.within(&states.reading.columns[column].heading);
            column.map_or(Ok(0.0), |(column, whole)| {
                Ok(share_in(line, column, states).map_err(|cause| within(column, cause))? / whole)
            })
        };
        let mut fractions = self.columns.iter().map(read).collect::<Result<Vec<f64>, Cause>>()?;
        let others = || (0..usual.len()).filter(|&i| self.columns[i].is_none());
        let (left, usual_sum) = (1.0 - fractions.iter().sum::<f64>(), others().map(|i| usual[i]).sum::<f64>());
        if usual_sum > 0.0 && left < -1e-9 {
            return Err(InputFault::SharesAboveWhole.into());
        }
        others().for_each(|i| fractions[i] = left.max(0.0) * usual[i] / usual_sum);
        if crate::numerics::normalise(&mut fractions) > 1e-30 {
            Ok(fractions)
        } else {
            Err(RequestFault::FractionsAllZero.into())
        }
    }
}

fn share_in(line: &str, column: usize, states: &States) -> Result<f64, Cause> {
    let share = parse_number(cells(line).nth(column).unwrap_or_default().trim_end_matches('%'), states.marks[column])?;
    if (0.0..1e30).contains(&share) { Ok(share) } else { Err(InputFault::NegativeFraction.into()) }
}
