//! Why the machine stands where it does.

use super::{Breakpoint, CATALOGUE, State, Trigger};
use crate::machine::{Ending, Problem, Value};
use crate::text::Message;

#[derive(Clone, Debug, Default)]
pub struct Stop {
    pub status: Status,
    pub reason: Option<Reason>,
    /// The breakpoints that stop here.
    pub hits: Vec<Hit>,
    /// The machine's or the debugger's own words on it.
    pub remark: Option<Problem>,
    /// What it waits for is input.
    pub wants_input: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Status {
    #[default]
    Paused,
    Waiting,
    Halted,
    Faulted,
    Hung,
    StepLimit,
    Rejected,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    Breakpoint,
    Watchpoint,
    Invariant,
    Start,
    End,
}

#[derive(Clone, Debug)]
pub struct Hit {
    pub breakpoint: Breakpoint,
    /// A watched value before and after.
    pub change: Option<(Value, Value)>,
}

impl Stop {
    /// A state that was reached and not pushed against: paused, unless the machine has already ended.
    pub fn at(state: &State) -> Self {
        state.machine.standing(&state.console).map(Self::from).unwrap_or_default()
    }

    /// The stop at `--max-steps`; an ending that is already there comes first.
    pub fn at_limit(state: &State) -> Self {
        match Self::at(state) {
            Self { status: Status::Paused, .. } => Self { status: Status::StepLimit, ..Self::default() }
                .remarking(Problem::hinted(msg!("step-limit", steps = state.step))),
            ended => ended,
        }
    }

    pub fn interrupted(state: &State) -> Self {
        Self::at(state).remarking(msg!("interrupted"))
    }

    pub fn remarking(self, remark: impl Into<Problem>) -> Self {
        Self { remark: Some(remark.into()), ..self }
    }

    pub fn with_hits(self, mut hits: Vec<Hit>) -> Self {
        hits.retain(|hit| hit.breakpoint.number != Breakpoint::UNLISTED);
        Self { reason: hits.first().map(Hit::reason).or(self.reason), hits, ..self }
    }
}

impl From<Ending> for Stop {
    fn from(ending: Ending) -> Self {
        let wants_input = matches!(ending, Ending::Waiting(_));
        let (status, reason, remark) = match ending {
            Ending::Halted(remark) => (Status::Halted, Some(Reason::End), remark.map(Problem::from)),
            Ending::Faulted(problem) => (Status::Faulted, Some(Reason::End), Some(problem)),
            Ending::Broken(problem) => (Status::Faulted, Some(Reason::Invariant), Some(problem)),
            Ending::Hung(problem) => (Status::Hung, Some(Reason::End), Some(problem)),
            Ending::Waiting(need) => (Status::Waiting, None, Some(need.into())),
            Ending::Lacking(need) => (Status::Waiting, None, Some(need)),
        };
        Self { status, reason, hits: Vec::new(), remark, wants_input }
    }
}

impl Status {
    /// The untranslated word that scripts read.
    pub fn code(self) -> &'static str {
        match self {
            Self::Paused => "paused",
            Self::Waiting => "waiting",
            Self::Halted => "halted",
            Self::Faulted => "faulted",
            Self::Hung => "hung",
            Self::StepLimit => "step-limit",
            Self::Rejected => "rejected",
        }
    }

    pub fn name(self) -> Message {
        msg!(format!("status-{}", self.code()))
    }

    pub fn is_final(self) -> bool {
        !matches!(self, Self::Paused | Self::Waiting)
    }

    pub fn is_failure(self) -> bool {
        matches!(self, Self::Faulted | Self::Hung | Self::Rejected)
    }
}

impl Reason {
    /// The untranslated word that scripts read.
    pub fn code(self) -> &'static str {
        match self {
            Self::Breakpoint => "breakpoint",
            Self::Watchpoint => "watchpoint",
            Self::Invariant => "invariant",
            Self::Start => "start",
            Self::End => "end",
        }
    }
}

impl Hit {
    fn reason(&self) -> Reason {
        match self.breakpoint.trigger {
            Trigger::Watch(_) => Reason::Watchpoint,
            Trigger::Invariant(_) => Reason::Invariant,
            _ => Reason::Breakpoint,
        }
    }

    pub fn describe(&self) -> Message {
        let number = self.breakpoint.number;
        match (&self.breakpoint.trigger, &self.change) {
            (Trigger::Watch(value), Some((old, new))) => {
                msg!("hit-watch", number = number, value = value.text(), old = old.brief(), new = new.brief())
            }
            (Trigger::Invariant(rule), _) => msg!("hit-invariant", number = number, rule = rule.text()),
            (trigger, _) => msg!("hit-breakpoint", number = number, trigger = trigger.describe()),
        }
    }
}
