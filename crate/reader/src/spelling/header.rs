//! What a header's or a label's words say, in the main European languages.

use super::letters::{fold, is_among};

/// A part of the time that a header can name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TimeWord {
    Year,
    Quarter,
    Month,
    Week,
    Weekday,
    Day,
    Hour,
    /// A numbered part of a day, of any length.
    Period,
    Minute,
    Second,
    /// A date, a clock or both.
    Time,
}

const TIME_WORDS: [(TimeWord, &str); 11] = [
    (TimeWord::Year, "year yr yyyy fy jahr annee an ano anno jaar ar vuosi rok"),
    (TimeWord::Quarter, "quarter qtr quartal trimestre kwartaal kvartal"),
    (
        TimeWord::Month,
        "month mon mo mnth mth mm monat mois mes mese maand manad maned kuukausi miesiac",
    ),
    (
        TimeWord::Week,
        "week wk kw woche kalenderwoche semaine semana settimana vecka uge uke viikko tydzien",
    ),
    (TimeWord::Weekday, "weekday dow dayofweek wochentag"),
    (TimeWord::Day, "day dy dd doy tag jour dia giorno dag paiva dzien"),
    (
        TimeWord::Hour,
        "hour hr hh he hourending stunde std heure hora ora uur timme tunti godzina godz",
    ),
    (
        TimeWord::Period,
        "period periodid periode periodo interval intervall intervalo slot sp tp isp ptu pte mtu \
         halfhour viertelstunde block",
    ),
    (TimeWord::Minute, "minute minuto minuut"),
    (TimeWord::Second, "second sec sekunde"),
    (
        TimeWord::Time,
        "date time datetime timestamp stamp ts dt ds epoch unix datum zeit uhrzeit zeitstempel \
         zeitpunkt zeitraum fecha data dato tijd tid temps tiempo horodate aika czas yyyymm \
         yyyymmdd yearmonth settlementdate",
    ),
];

const STARTS: &str = "start starting begin beginning commencing from von ab beginn anfang debut \
    inicio desde inizio van fra";
const ENDS: &str = "end ending ended ends he hourending weekending to until bis ende endzeit fin \
    hasta fine fim tot eind einde slut slutt";
const UNIVERSAL: &str = "utc gmt";
/// Words that leave a header about the time and nothing else.
const QUALIFIERS: &str = "of the at in de du del der des and number num no nr id index local iso \
    calendar fiscal financial settlement delivery trading trade operating oper opr market reading \
    half excel serial cet cest est ept";
const TOTALS: &str = "total totals subtotal sum summe gesamt insgesamt gesamtsumme gesamtergebnis \
    zwischensumme totale totaal totalt totaux somme suma soma summa razem yhteensa celkem итого";

/// A header's words, folded. Words in brackets are kept apart, since they are mostly units.
pub struct Words {
    plain: Vec<String>,
    bracketed: Vec<String>,
    is_rate: bool,
}

impl Words {
    pub fn of(text: &str) -> Self {
        const LONGEST: usize = 200;
        let (mut plain, mut bracketed) = (Vec::<String>::new(), Vec::new());
        let (mut previous, mut depth) = (' ', 0_u32);
        for letter in
            text.chars().take(LONGEST).filter(|letter| !('\u{300}'..='\u{36f}').contains(letter))
        {
            depth = (depth + u32::from("([".contains(letter)))
                .saturating_sub(")]".contains(letter).into());
            let words = if depth == 0 { &mut plain } else { &mut bracketed };
            if letter.is_alphanumeric() {
                let goes_on = previous.is_alphanumeric()
                    && previous.is_numeric() == letter.is_numeric()
                    && !(previous.is_lowercase() && letter.is_uppercase());
                if !goes_on {
                    words.push(String::new());
                }
                if let Some(word) = words.last_mut() {
                    word.extend(fold(letter.encode_utf8(&mut [0; 4])));
                }
            }
            previous = letter;
        }
        let is_rate = plain.iter().any(|word| is_among(word, "per pro par por je"));
        Self { plain, bracketed, is_rate }
    }

    /// `KW` is a German week or kilowatts, and only its column can say which.
    pub fn settle_kw(&mut self, holds_weeks: impl FnOnce() -> bool) {
        if self.plain.iter().any(|word| word == "kw") && !holds_weeks() {
            self.plain
                .iter_mut()
                .filter(|word| *word == "kw")
                .for_each(|word| *word = "kilowatts".to_owned());
        }
    }

    fn has(&self, list: &str) -> bool {
        self.plain.iter().chain(&self.bracketed).any(|word| is_among(word, list))
    }

    /// The part of the time that the header names, if it speaks of nothing else.
    pub fn time_name(&self) -> Option<TimeWord> {
        let is_qualifier = |word: &str| {
            [QUALIFIERS, STARTS, ENDS, UNIVERSAL].iter().any(|list| is_among(word, list))
        };
        self.mentioned_time().filter(|_| {
            self.plain.iter().all(|word| time_word(word).is_some() || is_qualifier(word))
        })
    }

    /// As [`Self::time_name`], but it lets one word of any kind come first, as in `Order month`.
    pub fn loose_time_name(&self) -> Option<TimeWord> {
        self.time_name().or(match &self.plain[..] {
            [_, last] if !self.is_rate => time_word(last).filter(|word| *word != TimeWord::Time),
            _ => None,
        })
    }

    /// The part of the time that the header mentions, among whatever else.
    pub fn mentioned_time(&self) -> Option<TimeWord> {
        let found: Vec<_> = self.plain.iter().filter_map(|word| time_word(word)).collect();
        match found[..] {
            [TimeWord::Day, TimeWord::Week] | [TimeWord::Week, TimeWord::Day] => {
                Some(TimeWord::Weekday)
            }
            [TimeWord::Quarter, TimeWord::Hour] => Some(TimeWord::Period),
            [TimeWord::Hour] if self.has("half") => Some(TimeWord::Period),
            _ => found.iter().find(|word| **word != TimeWord::Time).or(found.first()).copied(),
        }
    }

    /// Whether it names a date of some kind, as `Order date` does and `Sales to date` does not.
    pub fn says_date(&self) -> bool {
        let ends = [self.plain.first(), self.plain.last()];
        let is_date = |word: &String| is_among(word, "date datum datetime timestamp fecha");
        ends.into_iter().flatten().any(is_date) && !self.is_rate && !self.has("to by on")
    }

    pub fn says_start(&self) -> bool {
        self.has(STARTS)
    }

    pub fn says_end(&self) -> bool {
        self.has(ENDS) && !self.says_start()
    }

    /// Whether the times are in UTC itself, and not in a zone such as `UTC+1`.
    pub fn says_universal(&self) -> bool {
        self.has(UNIVERSAL) && !self.has("bst cet cest local")
    }

    pub fn says_half_hours(&self) -> bool {
        self.has("half halfhour settlement sp trading")
    }

    /// Whether the times tell when a record was made, and not when the work fell.
    pub fn says_bookkeeping(&self) -> bool {
        self.has(
            "publish published publication created updated update modified issued generated \
             evaluated exported extracted revision lastchanged",
        )
    }

    /// Whether whole numbers under this header number the rows.
    pub fn says_counter(&self) -> bool {
        const COUNTERS: &str = "id index idx i t n no nr row rownames rowid line lfd record seq step \
            instant obs unnamed 0 x";
        self.plain.iter().all(|word| is_among(word, COUNTERS) || is_among(word, "number num"))
    }

    /// Whether numbers under this header name things, or flag rows, and measure nothing.
    pub fn says_identifier(&self) -> bool {
        const IDENTIFIERS: &str = "id ptid code key mpan mprn nmi ean zip postcode plz sku version \
            flag dst offset";
        match &self.plain[..] {
            [.., last] if is_among(last, IDENTIFIERS) => true,
            [.., _, last] => is_among(last, "no nr number") && self.says_place(),
            _ => false,
        }
    }

    /// Whether it names what a workload is split by.
    pub fn says_place(&self) -> bool {
        self.has(
            "store shop site depot plant line machine meter zone region area branch account customer \
             product agent team queue station ward route lane shift filiale standort werk \
             item dept department",
        )
    }

    /// Whether it is such a word alone.
    pub fn is_place(&self) -> bool {
        self.plain.len() == 1 && self.says_place()
    }

    pub fn says_unit(&self) -> bool {
        matches!(&self.plain[..], [word] if is_among(word, "unit units uom einheit unite unidad eenheid"))
    }

    /// Whether it names something measured, or a list of such things.
    pub fn says_measure(&self) -> bool {
        self.has(
            "measure metric indicator series variable parameter kpi name description load \
             demand workload value volume orders calls price cost capacity target forecast actual \
             temperature kennzahl last preis",
        )
    }

    /// Whether the text is the word for a total and little else.
    pub fn is_total(&self) -> bool {
        let is_total = |word: &String| is_among(word, TOTALS) || is_among(word, "all alle overall");
        let is_padding = |word: &String| is_among(word, "grand sub general of");
        self.plain.iter().any(is_total)
            && self.plain.iter().all(|word| is_total(word) || is_padding(word))
    }

    /// Whether the text has the word for a total, as `Week 1 total` does.
    pub fn names_a_total(&self) -> bool {
        self.has(TOTALS)
    }

    /// Whether the text mentions a total or another summary.
    pub fn mentions_total(&self) -> bool {
        self.names_a_total()
            || self.has("all overall average avg mean mittelwert durchschnitt moyenne promedio ytd")
            || matches!(&self.plain[..], [word] if is_among(word, "min max minimum maximum median count"))
    }
}

fn time_word(word: &str) -> Option<TimeWord> {
    TIME_WORDS.iter().find(|(_, list)| is_among(word, list)).map(|(meaning, _)| *meaning)
}
