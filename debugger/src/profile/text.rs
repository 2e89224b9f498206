//! A profile as a table of procedures, and as folded stacks.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::{Measure, Procedure, Profile};
use crate::columns::{Align, grouped, on_one_line, table};

const HEADINGS: [&str; 11] = [
    "Own",
    "Own ms",
    "Total ms",
    "Own words",
    "Total words",
    "Calls",
    "Exits",
    "Fails",
    "Redos",
    "Excps",
    "Procedure",
];
const LONGEST_TITLE: usize = 100;

impl Profile<'_> {
    /// The procedures whose own cost is highest.
    pub fn table(&self, measure: Measure, limit: usize) -> String {
        let mut ranked = Vec::from_iter(&self.procedures[1..]);
        ranked.sort_by_key(|each| {
            let own = each.tally.own;
            Reverse((own.by(measure), own.calls, own.words))
        });
        let rows = ranked
            .iter()
            .take(limit)
            .map(|each| self.row(each, measure));
        let rows = [HEADINGS.map(String::from).into()].into_iter().chain(rows);
        let mut columns = [Align::Right; HEADINGS.len()];
        columns[HEADINGS.len() - 1] = Align::Left(LONGEST_TITLE);
        let whole = self.whole();
        let mut text = format!(
            "Profile: {} ms, {} words, {} calls.\n",
            milliseconds(whole.microseconds),
            grouped(whole.words),
            grouped(whole.calls)
        );
        text += &table(&columns, "  ", rows.collect());
        if ranked.len() > limit {
            text += &format!("... and {} more.\n", ranked.len() - limit);
        }
        if measure == Measure::Time && whole.microseconds == 0 {
            text += "The run was too short to time, so the order is by calls.\n";
        }
        text
    }

    fn row(&self, procedure: &Procedure, measure: Measure) -> Vec<String> {
        let (tally, ports) = (&procedure.tally, procedure.tally.ports);
        let share = tally.own.by(measure) as f64 / self.whole().by(measure).max(1) as f64;
        let mut row = vec![format!("{:.1}%", 100.0 * share)];
        row.extend([tally.own, tally.total].map(|cost| milliseconds(cost.microseconds)));
        row.extend([tally.own.words, tally.total.words, ports.calls].map(grouped));
        row.extend([ports.exits, ports.fails, ports.redos, ports.exceptions].map(grouped));
        row.push(procedure.title.clone());
        row
    }

    /// A line `a;b;c 12` for each chain of calls, with the own cost of the last.
    pub fn folded(&self, measure: Measure) -> String {
        let frame = |context: usize| {
            let title = &self.procedures[self.contexts[context].procedure].title;
            on_one_line(title).replace(';', ",")
        };
        let mut stacks = BTreeMap::<String, u64>::new();
        for (index, context) in self.contexts.iter().enumerate().skip(1) {
            let mut frames =
                Vec::from_iter([index].into_iter().chain(self.ancestors(index)).map(frame));
            frames.reverse();
            *stacks.entry(frames.join(";")).or_default() += context.tally.own.by(measure);
        }
        // Whatever ran took some time, though no sample may have met it.
        let least = u64::from(measure == Measure::Time);
        let stacks = stacks
            .into_iter()
            .map(|(stack, cost)| (stack, cost.max(least)));
        let stacks = stacks.filter(|&(_, cost)| cost > 0);
        stacks
            .map(|(stack, cost)| format!("{stack} {cost}\n"))
            .collect()
    }
}

fn milliseconds(microseconds: u64) -> String {
    grouped((microseconds + 500) / 1000)
}
