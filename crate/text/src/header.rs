//! The unit of a column whose header names the thing that it counts.

use crate::unit::{Unit, UnitKind, is_among};

/// Plurals without an `s`, which keep their capitals.
const AS_SPELT: &str = "fte ftes agenten mitarbeiter mitarbeitende personen fahrzeuge maschinen \
    betten anrufe aufträge bestellungen paletten pakete sendungen stück tonnen stunden";
const OTHER_PLURALS: &str = "staff people agenti addetti operatori chiamate ordini pezzi oproepen \
    gesprekken";
/// With one of these, the column may be a ratio, a sum of money or a queue of the things named.
const NO_COUNT: &str = "per pro je par por a an each rate ratio share percent percentage pct index \
    price cost costs value revenue sales eur usd gbp dollars time duration length weight wait \
    waiting queue backlog open stock cumulative thousands millions k loads";

/// "calls" for `Calls offered`, "attendances" for `NumberOfAttendances`. A wrong unit would settle
/// how costs count, so there is none unless the header has just one known noun, in the plural.
pub fn unit_named_in(header: &str) -> Option<String> {
    if header.contains(['/', '%', '€', '$', '£']) {
        return None;
    }
    let mut spaced = String::new();
    let mut last = ' ';
    for letter in header.chars() {
        if last.is_lowercase() && letter.is_uppercase() || last.is_numeric() != letter.is_numeric()
        {
            spaced.push(' ');
        }
        spaced.push(if letter.is_alphanumeric() { letter } else { ' ' });
        last = letter;
    }
    let (mut found, mut follows_number) = (None, false);
    for word in spaced.split(' ').filter(|word| !word.is_empty()) {
        let name = if is_among(word, AS_SPELT) { word.to_owned() } else { word.to_lowercase() };
        let is_plural =
            name.ends_with('s') || is_among(word, AS_SPELT) || is_among(word, OTHER_PLURALS);
        // "Over 4 hours" counts no hours.
        let is_noun =
            is_plural && !follows_number && Unit::new(Some(&name)).kind() != UnitKind::Unknown;
        if is_among(word, NO_COUNT) || is_noun && found.replace(name).is_some() {
            return None;
        }
        follows_number = word.len() < 4 && word.starts_with(char::is_numeric);
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_header_gives_the_thing_that_it_counts_and_nothing_on_a_guess() {
        for (header, unit) in [
            ("Calls", "calls"),
            ("AGENTS", "agents"),
            ("2024 orders_north", "orders"),
            ("NumberOfAttendancesEpisode", "attendances"),
            ("Staff needed", "staff"),
            ("Anzahl Anrufe", "Anrufe"),
        ] {
            assert_eq!(unit_named_in(header).as_deref(), Some(unit));
        }
        let others = "Load,Loads,TOTALDEMAND,Order,Hour,NumberOver4HoursEpisode,Calls per agent,\
            Calls/h,Agents on calls,Orders value,% calls,Calls waiting,Sales,";
        for header in others.split(',') {
            assert_eq!(unit_named_in(header), None, "{header}");
        }
    }
}
