//! Units, as a header or a row of units gives them.

/// Whether the text is a common unit, or any short text in brackets.
pub fn is_unit(text: &str) -> bool {
    in_brackets(text).is_some_and(|inner| inner.len() + 2 == text.len()) || is_known_unit(text)
}

/// The unit that a header gives: `Load [MW]`, `Load (t)`, `load_kwh`.
pub fn unit_in(header: &str) -> Option<String> {
    let last_word = header.rsplit([' ', '_', ',']).next().unwrap_or_default();
    let is_likely = |inner: &&str| {
        is_known_unit(inner)
            || header.contains('[')
            || inner.ends_with('s') && inner.chars().all(char::is_lowercase)
    };
    let unit = in_brackets(header)
        .filter(is_likely)
        .or(Some(last_word).filter(|word| word.len() > 1 && is_known_unit(word)))?;
    let usual =
        UNITS.split_whitespace().find(|known| unit.len() > 1 && known.eq_ignore_ascii_case(unit));
    Some(usual.unwrap_or(unit).to_owned())
}

const UNITS: &str = "W kW MW GW Wh kWh MWh GWh TWh kVA MVA kvar kvarh MJ GJ TJ therms t kg km l h \
    m3 m³ hours hrs tonnes tons pcs units FTE % € $ £ EUR USD GBP °C";

fn is_known_unit(text: &str) -> bool {
    text.split('/')
        .all(|part| UNITS.split_whitespace().any(|unit| unit.eq_ignore_ascii_case(part.trim())))
}

fn in_brackets(text: &str) -> Option<&str> {
    let between = |open, close| Some(text.split_once(open)?.1.split_once(close)?.0.trim());
    between('[', ']').or_else(|| between('(', ')')).filter(|inner| (1..=16).contains(&inner.len()))
}
