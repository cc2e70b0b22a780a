//! The grader's results: a table, JSON or CSV.

use serde_json::json;

use super::grade::Graded;
use super::{CATALOGUE, table};
use crate::teaching::Case;
use crate::text::{Lang, printable};

fn name(graded: &Graded) -> String {
    graded.path.display().to_string()
}

pub fn text(cases: &[Case], graded: &[Graded], lang: Lang) -> String {
    let header = [msg!("column-program").text(lang)]
        .into_iter()
        .chain((1..=cases.len()).map(|number| number.to_string()))
        .chain([msg!("column-passed").text(lang)]);
    let row = |graded: &Graded| {
        let signs = graded
            .verdicts
            .iter()
            .map(|(verdict, _)| if verdict.fault.is_none() { "✓" } else { "✗" }.to_owned());
        [name(graded)]
            .into_iter()
            .chain(signs)
            .chain([format!("{}/{}", graded.passed(), cases.len())])
            .collect()
    };
    let rows: Vec<Vec<String>> = [header.collect()].into_iter().chain(graded.iter().map(row)).collect();
    let widths = table::widths(&rows);
    let mut lines: Vec<String> = rows.iter().map(|row| table::text_row(row, &widths)).collect();
    lines.push(String::new());
    lines.extend(
        (1..).zip(cases).map(|(number, case): (usize, &Case)| format!("{number}: {}", printable(&case.name))),
    );
    for graded in graded.iter().filter(|graded| graded.passed() < cases.len()) {
        lines.push(format!("\n{}", printable(&name(graded))));
        // Cases that fail alike, as when the program does not load, share a line.
        let mut reasons: Vec<(Vec<String>, String)> = Vec::new();
        for (number, (verdict, recording)) in (1..).zip(&graded.verdicts) {
            let Some(fault) = &verdict.fault else { continue };
            let reason = fault.text(lang)
                + &recording
                    .iter()
                    .flatten()
                    .map(|path| format!(" → {}", path.display()))
                    .collect::<String>();
            match reasons.iter_mut().find(|(_, known)| *known == reason) {
                Some((numbers, _)) => numbers.push(usize::to_string(&number)),
                None => reasons.push((vec![number.to_string()], reason)),
            }
        }
        lines.extend(
            reasons
                .iter()
                .map(|(numbers, reason)| format!("  {}: {}", numbers.join(", "), printable(reason))),
        );
    }
    let whole = graded.iter().filter(|graded| graded.passed() == cases.len()).count();
    lines.push(format!("\n{}", msg!("summary", passed = whole, count = graded.len()).text(lang)));
    lines.join("\n")
}

pub fn csv(cases: &[Case], graded: &[Graded], lang: Lang) -> String {
    let header = [msg!("column-program"), msg!("column-passed")]
        .map(|title| title.text(lang))
        .into_iter()
        .chain(cases.iter().map(|case| case.name.clone()));
    let row = |graded: &Graded| {
        let reasons = graded
            .verdicts
            .iter()
            .map(|(verdict, _)| verdict.fault.as_ref().map_or("ok".into(), |fault| fault.text(lang)));
        table::csv_row(
            &[name(graded), graded.passed().to_string()].into_iter().chain(reasons).collect::<Vec<String>>(),
        )
    };
    table::BYTE_ORDER_MARK.to_owned()
        + &table::csv_row(&header.collect::<Vec<String>>())
        + &graded.iter().map(row).collect::<String>()
}

pub fn json(cases: &[Case], graded: &[Graded], lang: Lang) -> serde_json::Value {
    let program = |graded: &Graded| {
        let results = cases.iter().zip(&graded.verdicts).map(|(case, (verdict, recording))| {
            json!({
                "name": case.name,
                "passed": verdict.fault.is_none(),
                "status": verdict.status.code(),
                "steps": verdict.steps,
                "reason": verdict.fault.as_ref().map(|fault| fault.text(lang)),
                "recording": recording.iter().flatten().next().map(|path| path.display().to_string()),
            })
        });
        json!({"file": name(graded), "machine": graded.machine, "passed": graded.passed(), "cases": results.collect::<Vec<serde_json::Value>>()})
    };
    let passed: usize = graded.iter().map(Graded::passed).sum();
    json!({"passed": passed, "failed": graded.len() * cases.len() - passed, "programs": graded.iter().map(program).collect::<Vec<serde_json::Value>>()})
}
