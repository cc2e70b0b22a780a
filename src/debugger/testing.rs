//! Shorthands for the tests of the debugger and of the machines.

use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

use super::{Limits, Reply, Session, State};
use crate::files::Neighbours;
use crate::files::{Choice, Loaded, Setup};
use crate::machine::Source;
use crate::text::Lang;

pub fn load(file: &str, text: &str, options: &[&str]) -> Loaded {
    let setup =
        Setup { options: options.iter().map(|option| option.to_string()).collect(), ..Setup::default() };
    Choice::of(None, file, text).unwrap().load(Source::new(file, text), &setup, Neighbours::NONE)
}

/// Every diagnostic as `LINE: severity: message; hint`, which also proves that it exists in Russian.
pub fn diagnostics(file: &str, text: &str, options: &[&str]) -> Vec<String> {
    let loaded = load(file, text, options);
    let describe = |found: &crate::machine::Diagnostic| {
        assert_ne!(found.problem.text(Lang::Ru), found.problem.text(Lang::En));
        let line = found.span.map_or(0, |span| loaded.source.line_of(span.start));
        format!("{line}: {}: {}", found.severity.name().text(Lang::En), found.problem.text(Lang::En))
    };
    loaded.diagnostics.all().iter().map(describe).collect()
}

pub fn start(file: &str, text: &str, options: &[&str]) -> Result<State, Vec<String>> {
    load(file, text, options).start.ok_or_else(|| diagnostics(file, text, options))
}

pub fn session(file: &str, text: &str) -> Session {
    Session::new(start(file, text, &[]).unwrap(), Limits::default())
}

/// A session on the sample with this file name.
pub fn sample(file: &str) -> Session {
    session(
        file,
        crate::files::Example::all().find(|example| example.sample.file == file).unwrap().sample.text,
    )
}

/// The same cases on every run, unless `PROPTEST_RNG_SEED` asks for others.
pub fn seeded_runner(cases: u32) -> TestRunner {
    let scale = std::env::var("TAPESCOPE_TEST_SCALE").map_or(1, |scale| scale.parse().unwrap());
    let config = Config {
        cases: cases * scale,
        failure_persistence: None,
        max_shrink_iters: 300,
        ..Config::default()
    };
    match std::env::var("PROPTEST_RNG_SEED") {
        Ok(_) => TestRunner::new(config),
        Err(_) => TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha)),
    }
}

impl Session {
    /// Carries out commands, one a line, and gives the last one's answer: a value, an error, or where it
    /// stopped as `status step reason`.
    pub fn say(&mut self, commands: &str) -> String {
        let mut answer = String::new();
        for command in commands.lines() {
            let reply = self.execute(command);
            while self.is_moving() {
                self.advance();
            }
            answer = match reply {
                Err(problem) => format!("error: {}", problem.text(Lang::En)),
                Ok(Reply::Value(value)) => value.to_string(),
                Ok(_) => {
                    let reason = self.stop().reason.map_or("", |reason| reason.code());
                    format!("{} {} {reason}", self.stop().status.code(), self.present().step)
                        .trim_end()
                        .to_owned()
                }
            };
        }
        answer
    }

    pub fn remark(&self) -> String {
        self.stop().remark.as_ref().map(|remark| remark.text(Lang::En)).unwrap_or_default()
    }

    pub fn output(&self) -> String {
        String::from_utf8_lossy(&self.present().console.output()).into_owned()
    }

    pub fn explained(&mut self) -> String {
        Self::words_of(self.last_step())
    }

    pub fn explained_whole(&mut self) -> String {
        Self::words_of(self.last_statement())
    }

    fn words_of(recent: Option<super::Recent>) -> String {
        let explanation = recent.unwrap().explanation.unwrap();
        let in_language =
            |lang| explanation.words.iter().map(|words| words.text(lang)).collect::<Vec<_>>().join("; ");
        assert_ne!(in_language(Lang::Ru), in_language(Lang::En));
        in_language(Lang::En)
    }
}
