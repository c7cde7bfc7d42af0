//! The words that can stand in a date or a time.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::letters::fold;

/// What a word means in a date or a time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Word {
    /// From 1.
    Month(u8),
    /// From 0 for Monday.
    Weekday(u8),
    /// The W of 2025-W01.
    WeekTag,
    /// The Q of 2025-Q1.
    QuarterTag,
    /// The M of 2025M01.
    MonthTag,
    /// Before a clock, or the tag of a trimester.
    T,
    /// The h of 13h30.
    H,
    Morning,
    Afternoon,
    /// Such as the Uhr of 13 Uhr.
    OClock,
    /// A zone, with its minutes east of UTC.
    Zone(i16),
    /// Between the two ends of a range.
    Until,
    /// It adds nothing: the "de" of a Spanish date, or a mark on a repeated hour.
    Filler,
}

/// A line a language. Where two abbreviate alike, the earlier one wins.
const MONTHS: [&str; 17] = [
    "january february march april may june july august september october november december",
    "januar februar marz april mai juni juli august september oktober november dezember",
    "janner feber maerz april mai juni juli august september oktober november desember",
    "janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre",
    "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
    "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre",
    "janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro",
    "januari februari maart april mei juni juli augustus september oktober november december",
    "januari februari marts april maj juni juli augusti setiembre oktober november december",
    "jan feb mrz apr mai cvn cvc aug sep okt nov dez",
    "jan feb mrt apr mei jun jul aug sep okt nov dec",
    "tammikuuta helmikuuta maaliskuuta huhtikuuta toukokuuta kesakuuta heinakuuta elokuuta \
     syyskuuta lokakuuta marraskuuta joulukuuta",
    "styczen luty marzec kwiecien maj czerwiec lipiec sierpien wrzesien pazdziernik listopad \
     grudzien",
    "stycznia lutego marca kwietnia maja czerwca lipca sierpnia wrzesnia pazdziernika listopada \
     grudnia",
    "leden unor brezen duben kveten cerven cervenec srpen zari rijen listopad prosinec",
    "январь февраль март апрель май июнь июль август сентябрь октябрь ноябрь декабрь",
    "января февраля марта апреля мая июня июля августа сентября октября ноября декабря",
];

const WEEKDAYS: [&str; 10] = [
    "monday tuesday wednesday thursday friday saturday sunday",
    "montag dienstag mittwoch donnerstag freitag samstag sonntag",
    "mo di mi do fr sa so",
    "lundi mardi mercredi jeudi vendredi samedi dimanche",
    "lunes martes miercoles jueves viernes sabado domingo",
    "lunedi martedi mercoledi giovedi venerdi sabato domenica",
    "segunda terca quarta quinta sexta sabado domingo",
    "maandag dinsdag woensdag donderdag vrijdag zaterdag zondag",
    "mandag tisdag onsdag torsdag fredag lordag sondag",
    "ma tirsdag wo tor vr za zo",
];

/// Zones only order the rows, so a name that several zones share does no harm.
const ZONES: [(i16, &str); 18] = [
    (0, "z utc gmt wet"),
    (60, "cet mez bst west"),
    (120, "cest mesz eet sast"),
    (180, "eest msk"),
    (330, "ist"),
    (480, "awst sgt hkt"),
    (540, "jst kst"),
    (570, "acst"),
    (600, "aest"),
    (630, "acdt"),
    (660, "aedt"),
    (720, "nzst"),
    (780, "nzdt"),
    (-240, "edt"),
    (-300, "est cdt et ept"),
    (-360, "cst mdt ct cpt"),
    (-420, "mst pdt"),
    (-480, "pst pt ppt"),
];

const OTHERS: [(Word, &str); 8] = [
    (Word::WeekTag, "w wk week kw cw woche semaine sem semana settimana vecka v uge uke viikko"),
    (Word::QuarterTag, "q qtr quarter quartal trimestre trim k kv kvartal kwartaal"),
    (Word::MonthTag, "m mm"),
    (Word::H, "h"),
    (Word::OClock, "uhr uur"),
    (Word::Until, "to bis au till until tot al"),
    (Word::Filler, "st nd rd th er º o of the de del at um a b c e x dst kl klo le den feira hrs"),
    (Word::Filler, "ending commencing beginning starting he wc r г 年 月 日 tu we su"),
];

static WORDS: LazyLock<HashMap<&str, Word>> = LazyLock::new(|| {
    let mut words = HashMap::new();
    let zones = ZONES.map(|(minutes, names)| (Word::Zone(minutes), names));
    for (word, spellings) in OTHERS.into_iter().chain(zones) {
        words.extend(spellings.split_whitespace().map(|spelling| (spelling, word)));
    }
    let mut add_names = |languages: &[&'static str], meaning: fn(u8) -> Word| {
        for (index, name) in languages.iter().flat_map(|names| (0..).zip(names.split_whitespace()))
        {
            let abbreviations = name.char_indices().skip(3).map(|(end, _)| &name[..end]);
            for spelling in abbreviations.chain([name]) {
                words.entry(spelling).or_insert(meaning(index));
            }
        }
    };
    add_names(&MONTHS, |index| Word::Month(index + 1));
    add_names(&WEEKDAYS, Word::Weekday);
    // It could be juin or juillet.
    words.remove("jui");
    words
});

/// The meaning of a word in any letter case, with or without its accents.
pub fn look_up(word: &str) -> Option<Word> {
    const LONGEST: usize = 24;
    match word {
        "T" | "t" => Some(Word::T),
        "Z" => Some(Word::Zone(0)),
        _ if word.eq_ignore_ascii_case("am") => Some(Word::Morning),
        _ if word.eq_ignore_ascii_case("pm") => Some(Word::Afternoon),
        _ if word.len() > LONGEST => None,
        _ if word.is_ascii() => WORDS.get(word.to_ascii_lowercase().as_str()).copied(),
        _ => WORDS.get(fold(word).collect::<String>().as_str()).copied(),
    }
}
