//! Compares words, whatever their case and accents.

/// The letters in lower case and without accents, as the word lists spell them.
pub fn fold(text: &str) -> impl Iterator<Item = char> + '_ {
    text.chars().flat_map(char::to_lowercase).filter_map(|letter| {
        Some(match letter {
            'à'..='å' | 'ą' => 'a',
            'ç' | 'č' | 'ć' => 'c',
            'è'..='ë' | 'ě' | 'ę' => 'e',
            'ì'..='ï' => 'i',
            'ñ' | 'ń' => 'n',
            'ò'..='ö' | 'ø' => 'o',
            'ř' => 'r',
            'ś' | 'š' => 's',
            'ù'..='ü' | 'ů' => 'u',
            'ź' | 'ż' | 'ž' => 'z',
            '\u{300}'..='\u{36f}' => return None,
            other => other,
        })
    })
}

/// Whether `word` is in a list of words that are separated by spaces.
pub fn is_among(word: &str, list: &str) -> bool {
    list.split_ascii_whitespace().any(|listed| listed == word)
}
