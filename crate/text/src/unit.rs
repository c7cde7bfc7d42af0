//! What a workload's unit measures, and the words that go with it.

use evenkeel_model::time::{Length, TimeUnit};

/// Whether a workload is a level that is held, or a quantity for each period.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnitKind {
    /// MW, agents, calls/h: costs are for an hour.
    Rate,
    /// kWh, calls, pallets: costs are for a unit.
    Amount,
    /// Only the user can tell.
    Unknown,
}

/// A workload's unit, as a header or the user spells it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unit<'a>(&'a str);

/// Each becomes energy with an `h`.
const POWERS: &str = "w kw mw gw tw kva mva kvar mvar квт мвт";
const SPELT_POWERS: &str = "watt kilowatt megawatt gigawatt";

// English nouns are listed in the singular, and others as headers have them.
const RATES: &str = "agent staff fte head headcount person worker employee operator nurse doctor \
    driver picker guard technician engineer crew team seat desk truck lorry van vehicle bus \
    machine server core cpu vcpu gpu instance node bed room mwe mwel mwth kwel kwth \
    agenten mitarbeiter mitarbeitende personen personal vzä vze lkw fahrzeuge fahrer maschinen \
    betten etp personne conseiller camion véhicule agente persona empleado camiones vehículo \
    agenti addetti operatori medewerker vrachtwagen atendente funcionário";
const AMOUNTS: &str = "j kj mj gj tj therm btu mmbtu dth t kt mt kg lb l hl m3 m³ nm3 nm³ km h hr \
    hour minute tonne ton litre liter gallon barrel bbl call contact chat email ticket case claim \
    order pallet parcel package box carton container teu shipment delivery load trip item piece \
    pc job visit attendance admission arrival transaction request meal \
    anrufe aufträge bestellungen paletten pakete sendungen stück stk tonnen stunden std \
    appel commande palette colis pièce heure llamada pedido palé palet paquete tonelada hora \
    chiamate ordini pezzi tonnellate ore oproepen gesprekken stuks uren chamada";

/// What stands between an amount and its length of time.
const PER: [&str; 9] = ["/", " per ", " an ", " a ", " each ", " pro ", " je ", " par ", " por "];
const HOUR: &str = "h hr hour std stunde heure hora ora uur";
const UNDER_AN_HOUR: &str = "s sec second min minute";
const DAY: &str = "d day tag j jour día";
const WEEK: &str = "wk week woche semaine semana";
const MONTH: &str = "month monat mois mes";
const YEAR: &str = "a yr year jahr";

/// Plurals that no rule gives, and words that only look like plurals.
const SINGULARS: [(&str, &str); 12] = [
    ("Agenten", "Agent"),
    ("Anrufe", "Anruf"),
    ("Aufträge", "Auftrag"),
    ("Paletten", "Palette"),
    ("Pakete", "Paket"),
    ("Stunden", "Stunde"),
    ("Tonnen", "Tonne"),
    ("people", "person"),
    ("staff", "staff member"),
    ("buses", "bus"),
    ("colis", "colis"),
    ("camiones", "camión"),
];

impl<'a> Unit<'a> {
    /// A request's unit. With none, the work is in "units".
    pub fn new(unit: Option<&'a str>) -> Self {
        Self(unit.map(str::trim).filter(|unit| !unit.is_empty()).unwrap_or("units"))
    }

    /// As it was spelt.
    pub fn name(self) -> &'a str {
        self.0
    }

    /// What it measures. "Pallets a week" is an amount, since nobody prices it by the hour.
    pub fn kind(self) -> UnitKind {
        if let Some((_, time)) = self.split_at_time() {
            let is_short = is_among(time, HOUR) || is_among(time, UNDER_AN_HOUR);
            return if is_short { UnitKind::Rate } else { UnitKind::Amount };
        }
        // The last word that is known decides: "call agents" are agents, and "agent hours" hours.
        let kind_of = |word: &str| {
            let singular = singular_of(word);
            let is_in = |list| is_among(word, list) || is_among(&singular, list);
            if is_in(AMOUNTS) || power_in(word).is_some() {
                Some(UnitKind::Amount)
            } else {
                [RATES, POWERS, SPELT_POWERS].into_iter().any(is_in).then_some(UnitKind::Rate)
            }
        };
        let known = self.0.rsplit([' ', '-', '_', '.']).find_map(kind_of);
        // A ratio, such as a price a MWh, is neither.
        known.filter(|_| !self.0.contains('/')).unwrap_or(UnitKind::Unknown)
    }

    /// Whether it says for how long an amount is, as "calls/h" and "pallets a week" do.
    pub fn names_a_time(self) -> bool {
        self.split_at_time().is_some()
    }

    /// What it stands for where costs count by the hour: "calls an hour" for calls, "MW" for MW.
    pub fn by_the_hour(self) -> String {
        let is_bare_amount = self.kind() == UnitKind::Amount && !self.names_a_time();
        if is_bare_amount { self.rate() } else { self.0.to_owned() }
    }

    /// What this rate comes to over hours: "MWh" for MW, "agent-hours" for agents, "calls" for calls/h.
    /// An amount is taken for so much an hour, and so comes to itself.
    pub fn amount(self) -> String {
        match self.split_at_time() {
            Some((amount, time)) if is_among(time, HOUR) => amount.to_owned(),
            Some(_) => format!("{} × h", self.0),
            None if self.kind() == UnitKind::Amount => self.0.to_owned(),
            None if is_among(self.0, POWERS) => {
                format!("{}{}", self.0, if self.0.is_ascii() { "h" } else { "·ч" })
            }
            None if is_among(self.0, "staff") => format!("{}-hours", self.0),
            None => format!("{}-hours", singular_of(self.0)),
        }
    }

    /// What amounts in this unit add up to: "pallets" for "pallets/week", if a `period` is a week.
    pub(crate) fn summed_over(self, period: Length) -> &'a str {
        let names = match (period.count, period.unit) {
            (1, TimeUnit::Day) => DAY,
            (1, TimeUnit::Week) => WEEK,
            (1, TimeUnit::Month) => MONTH,
            _ => "",
        };
        self.split_at_time().filter(|(_, time)| is_among(time, names)).map_or(self.0, |it| it.0)
    }

    /// The rate that comes to this amount in an hour: "kW" for kWh, "calls an hour" for calls.
    pub fn rate(self) -> String {
        let held = self.0.strip_suffix("-hours").or(self.0.strip_suffix(" hours"));
        match (power_in(self.0), held) {
            (Some(power), _) => power.to_owned(),
            (_, Some(held @ ("staff" | "FTE"))) => held.to_owned(),
            (_, Some("person" | "man")) => "people".to_owned(),
            (_, Some(held)) => plural_of(held),
            _ => format!("{} an hour", self.0),
        }
    }

    /// One of it: "pallet", "agent-hour", "MWh".
    pub fn singular(self) -> String {
        match self.split_at_time() {
            Some((amount, _)) => singular_of(amount) + &self.0[amount.len()..],
            None => singular_of(self.0),
        }
    }

    /// One of it with its article, as a price is quoted: "a MWh", "an agent-hour", "a pallet".
    pub fn one(self) -> String {
        let singular = self.singular();
        let lower = singular.to_lowercase();
        let starts = |starts: &[&str]| starts.iter().any(|start| lower.starts_with(start));
        let is_vowel = starts(&["a", "e", "i", "o", "u", "hour", "hr", "fte"]) || lower == "h";
        let article = if is_vowel && !starts(&["uni", "us", "eu", "one"]) { "an" } else { "a" };
        format!("{article} {singular}")
    }

    /// "calls" and "h" of "calls/h".
    fn split_at_time(self) -> Option<(&'a str, &'a str)> {
        PER.iter().find_map(|per| {
            let (amount, time) = self.0.rsplit_once(per)?;
            let time = time.trim().trim_end_matches('.');
            let is_time =
                [UNDER_AN_HOUR, HOUR, DAY, WEEK, MONTH, YEAR].iter().any(|it| is_among(time, it));
            is_time.then_some((amount.trim_end(), time))
        })
    }
}

pub(crate) fn is_among(word: &str, list: &str) -> bool {
    let word = word.to_lowercase();
    list.split(' ').any(|known| known == word)
}

/// "kW" of "kWh".
fn power_in(energy: &str) -> Option<&str> {
    let power = energy.strip_suffix(['h', 'H', 'ч'])?.trim_end_matches(['·', '*']);
    is_among(power, POWERS).then_some(power)
}

/// By the rules of English. Other languages' plurals mostly stay as they are.
fn singular_of(noun: &str) -> String {
    if let Some((head, rest)) = noun.split_once(" of ") {
        return format!("{} of {rest}", singular_of(head));
    }
    if let Some((_, singular)) = SINGULARS.iter().find(|(it, _)| it.eq_ignore_ascii_case(noun)) {
        return (*singular).to_owned();
    }
    let ends = |endings: &[&str]| endings.iter().any(|ending| noun.ends_with(ending));
    if let Some(stem) = noun.strip_suffix("ies") {
        format!("{stem}y")
    } else if ends(&["xes", "ches", "shes", "sses"]) {
        noun[..noun.len() - 2].to_owned()
    } else if ends(&["s"]) && noun.len() > 2 && !ends(&["ss", "bus", "gas", "bps", "/s"]) {
        noun[..noun.len() - 1].to_owned()
    } else {
        noun.to_owned()
    }
}

fn plural_of(noun: &str) -> String {
    match noun.strip_suffix("ry") {
        Some(stem) => format!("{stem}ries"),
        None if noun.ends_with(['s', 'x']) => format!("{noun}es"),
        None => format!("{noun}s"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn unit(name: &str) -> Unit<'_> {
        Unit::new(Some(name))
    }

    #[test]
    fn rates_are_told_from_amounts() {
        let rates = "MW,kw,megawatts,agents,Agents,staff,people,FTE,FTEs,trucks,lorries,calls/h,\
            m³/h,l / s,calls per hour,Anrufe pro Stunde,Mitarbeiter,call agents,МВт,MWth,MWh/h";
        let amounts = "kWh,MWH,kvarh,calls,Calls,pallets,orders,tonnes,t,m³,boxes,deliveries,pcs,\
            agent-hours,staff hours,pallets a week,t/d,Stück,Stk.,appels,кВт·ч,truck loads";
        let unknown = "units,,%,°C,widgets,EUR/MWh,€,patients";
        for (names, kind) in
            [(rates, UnitKind::Rate), (amounts, UnitKind::Amount), (unknown, UnitKind::Unknown)]
        {
            for name in names.split(',') {
                assert_eq!(unit(name).kind(), kind, "{name}");
            }
        }
    }

    #[test]
    fn a_rate_and_its_amount_lead_to_each_other() {
        for (rate, amount) in [
            ("MW", "MWh"),
            ("МВт", "МВт·ч"),
            ("agents", "agent-hours"),
            ("lorries", "lorry-hours"),
            ("buses", "bus-hours"),
            ("staff", "staff-hours"),
            ("people", "person-hours"),
            ("FTE", "FTE-hours"),
            ("calls an hour", "calls"),
            ("units", "unit-hours"),
        ] {
            assert_eq!(unit(rate).amount(), amount);
            assert_eq!(unit(amount).rate(), rate);
        }
        assert_eq!(unit("m³/h").amount(), "m³");
        // An hour of a litre a second is not a litre.
        assert_eq!(unit("l/s").amount(), "l/s × h");
    }

    #[test]
    fn one_of_a_unit_has_its_article() {
        let names = "MWh,agent-hours,pallets,orders,units,hours,FTE-hours,boxes,calls/h,l/s,\
            tonnes of steel,Paletten";
        let ones: Vec<String> = names.split(',').map(|name| unit(name).one()).collect();
        assert_eq!(
            ones.join(","),
            "a MWh,an agent-hour,a pallet,an order,a unit,an hour,an FTE-hour,a box,a call/h,a l/s,\
             a tonne of steel,a Palette"
        );
    }
}
