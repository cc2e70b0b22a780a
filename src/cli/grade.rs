//! `tapescope test`: runs a teacher's cases on many programs, on all cores.

use std::io::{IsTerminal, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;

use clap::ArgMatches;

use super::args::{many, one};
use super::output::Output;
use super::{CATALOGUE, Outcome, REJECTED, SUCCESS, marks, program};
use crate::files::{self, Choice, Neighbours, Setup};
use crate::machine::{Problem, Source};
use crate::store::Stored;
use crate::teaching::{Case, Spec, Subject, Verdict};
use crate::text::Lang;

pub struct Graded {
    pub path: PathBuf,
    pub machine: Option<&'static str>,
    /// For each case, with the recording of a failure.
    pub verdicts: Vec<(Verdict, Option<Result<PathBuf, Problem>>)>,
}

struct Job {
    cases: Vec<Case>,
    paths: Vec<PathBuf>,
    machine: Option<String>,
    encoding: Option<&'static encoding_rs::Encoding>,
    setup: Setup,
    recordings: Option<PathBuf>,
    lang: Lang,
}

pub fn main(matches: &ArgMatches, output: &mut Output) -> Outcome {
    let job = match Job::of(matches, output.lang) {
        Ok(job) => job,
        Err(problem) => {
            output.error(&problem);
            let refusal = serde_json::json!({"status": "rejected", "message": problem.text(output.lang)});
            return if matches.get_flag("json") { output.json(&refusal) } else { Ok(()) }.map(|()| REJECTED);
        }
    };
    let graded = job.run();
    let recordings = graded
        .iter()
        .flat_map(|graded| &graded.verdicts)
        .filter_map(|(_, recording)| recording.as_ref()?.as_ref().err());
    recordings.take(5).for_each(|problem| output.error(problem));
    match (matches.get_flag("json"), matches.get_flag("csv")) {
        (true, _) => output.json(&marks::json(&job.cases, &graded, job.lang))?,
        (_, true) => output.bytes(marks::csv(&job.cases, &graded, job.lang).as_bytes())?,
        _ => output.line(&marks::text(&job.cases, &graded, job.lang))?,
    }
    Ok(if graded.iter().all(|graded| graded.passed() == job.cases.len()) { SUCCESS } else { 1 })
}

impl Graded {
    pub fn passed(&self) -> usize {
        self.verdicts.iter().filter(|(verdict, _)| verdict.fault.is_none()).count()
    }
}

/// The programs of a folder and of those in it, by their extensions. Links to folders are not followed.
fn programs_in(folder: &Path, found: &mut Vec<PathBuf>) {
    let Ok(entries) = folder.read_dir() else { return found.push(folder.to_owned()) };
    let mut entries: Vec<std::fs::DirEntry> = entries.flatten().collect();
    entries.sort_by_key(std::fs::DirEntry::file_name);
    for entry in entries {
        let name = entry.file_name().to_string_lossy().into_owned();
        match entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            _ if name.starts_with('.') || name == "__MACOSX" => {}
            true => programs_in(&entry.path(), found),
            false => found.extend(Choice::all().any(|choice| choice.owns(&name)).then(|| entry.path())),
        }
    }
}

impl Job {
    fn of(matches: &ArgMatches, lang: Lang) -> Result<Self, Problem> {
        let spec_path = one::<PathBuf>(matches, "spec").unwrap_or_default();
        let spec = Spec::read(&spec_path)?;
        let cases = spec.cases().map_err(|problem| {
            problem.within(|cause| msg!("in-file", path = spec_path.display().to_string(), cause = cause))
        })?;
        let (mut paths, machine) = (Vec::new(), one(matches, "machine").or(spec.machine));
        machine.iter().try_for_each(|id| Choice::of(Some(id), "", "").map(drop))?;
        for path in many::<PathBuf>(matches, "programs") {
            match path.is_dir() {
                true => programs_in(&path, &mut paths),
                false if path.symlink_metadata().is_err() => files::read_bytes(&path).map(drop)?,
                false => paths.push(path),
            }
        }
        if paths.is_empty() {
            return Err(Problem::hinted(msg!("no-programs")));
        }
        let recordings = one::<PathBuf>(matches, "record");
        // If the folder cannot be made, each write says why.
        let _ = recordings.as_ref().map(std::fs::create_dir_all);
        Ok(Self {
            cases,
            paths,
            machine,
            encoding: program::encoding(matches)?,
            setup: program::setup(matches)?,
            recordings,
            lang,
        })
    }

    /// Each pair of a program and a case is a piece of work, so one endless program keeps no core to itself.
    fn run(&self) -> Vec<Graded> {
        let (next, total, (sender, results)) =
            (AtomicUsize::new(0), self.paths.len() * self.cases.len(), mpsc::channel());
        let mut done: Vec<(usize, Graded)> = std::thread::scope(|scope| {
            for _ in 0..std::thread::available_parallelism().map_or(1, usize::from).min(total) {
                let (sender, next) = (sender.clone(), &next);
                let work = move || {
                    std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed))
                        .take_while(|&piece| piece < total)
                        .try_for_each(|piece| sender.send((piece, self.grade(piece))).ok())
                };
                // As much stack as the main thread has, for which the limits on nesting are set.
                let _ = std::thread::Builder::new().stack_size(8 << 20).spawn_scoped(scope, work);
            }
            drop(sender);
            results
                .iter()
                .zip(1..)
                .inspect(|(_, count)| self.show_progress(*count, total))
                .map(|(result, _)| result)
                .collect()
        });
        done.sort_by_key(|(piece, _)| *piece);
        let mut graded: Vec<Graded> = Vec::new();
        for (piece, part) in done {
            match graded.last_mut().filter(|_| piece % self.cases.len() > 0) {
                Some(program) => program.verdicts.extend(part.verdicts),
                None => graded.push(part),
            }
        }
        graded
    }

    fn show_progress(&self, count: usize, total: usize) {
        if std::io::stderr().is_terminal() && (count == total || count.is_multiple_of(total.div_ceil(200))) {
            let text = msg!("progress", count = count, total = total).text(self.lang);
            let _ = write!(
                std::io::stderr(),
                "\r{}\r",
                if count == total { " ".repeat(text.chars().count()) } else { text }
            );
        }
    }

    fn grade(&self, piece: usize) -> Graded {
        let (path, number) = (&self.paths[piece / self.cases.len()], piece % self.cases.len());
        let (case, mut machine) = (&self.cases[number], None);
        let attempt = || {
            // A pipe would never end.
            if path.exists() && !path.is_file() {
                return Err(msg!("not-a-file").into());
            }
            let (name, text) = (path.display().to_string(), files::read_source(path, self.encoding)?.text);
            let (choice, setup) =
                (Choice::of(self.machine.as_deref(), &name, &text)?, case.setup(&self.setup));
            let mut loaded =
                choice.load(Source::new(name, text), &setup, &Neighbours::of(path, self.encoding));
            machine = Some(choice.kind.id);
            let subject = self
                .recordings
                .as_ref()
                .filter(|_| loaded.start.is_some())
                .map(|folder| (folder, Subject::of(choice, &loaded, &setup)));
            let verdict = case.judge(loaded.take_start());
            let recording = subject.filter(|_| verdict.fault.is_some()).map(|(folder, subject)| {
                let file = folder.join(format!(
                    "{}-{}-{}.ron",
                    piece / self.cases.len() + 1,
                    subject.name,
                    number + 1
                ));
                case.record(&subject, &verdict, self.lang)?.save(&file).map(|()| file)
            });
            Ok((verdict, recording))
        };
        let outcome =
            catch_unwind(AssertUnwindSafe(attempt)).unwrap_or_else(|_| Err(msg!("internal-error").into()));
        Graded {
            path: path.clone(),
            machine,
            verdicts: vec![outcome.unwrap_or_else(|problem: Problem| (Verdict::rejected(problem), None))],
        }
    }
}
