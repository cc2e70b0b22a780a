//! A program of SI: its commands, its rays, and the canonical text that the ray `Program` holds.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::flow::Flow;
use super::numbers;
use crate::machine::{Source, Span};

pub type RayId = usize;

pub const ZERO: RayId = 0;
pub const PROGRAM: RayId = 4;
pub const I_PROGRAM: RayId = 5;
const PREDEFINED: [(&[&str], &str); 6] = [
    (&["0"], "0"),
    (&["ChrEmpty", "⊖", "∅"], ""),
    (&["ChrEnter"], "\n"),
    (&["ChrClosing"], ")"),
    (&["Program"], ""),
    (&["i_Program", "iProgram", "i_{Program}"], "1"),
];

pub struct Program {
    pub source: Rc<Source>,
    pub commands: Vec<Command>,
    pub rays: Vec<RayName>,
    spellings: FxHashMap<Rc<str>, RayId>,
    /// The first command of each label's name.
    pub labels: FxHashMap<Box<[char]>, usize>,
    pub longest_label: usize,
    pub canonical: String,
    pub flow: Flow,
    pub output: RayId,
    pub output_is_number: bool,
    /// The rays that are read and never assigned.
    pub inputs: Vec<RayId>,
}

pub struct RayName {
    /// Of a constant, its canonical spelling.
    pub name: Rc<str>,
    pub kind: RayKind,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RayKind {
    Predefined,
    Constant,
    Own,
}

pub struct Command {
    pub action: Action,
    pub span: Span,
    pub line: u32,
    /// The length of `Program` up to the end of its line, in symbols and in bytes.
    pub end: u64,
    byte_end: usize,
    /// The data used to fetch it: `Program` that far, and the digits of its position.
    pub fetch: u64,
}

pub enum Action {
    Label(Box<str>),
    Goto(RayId),
    Stop,
    /// With no index it appends. Operands that the function does not take are `0`.
    Assign {
        target: RayId,
        index: Option<RayId>,
        function: Function,
        operands: [RayId; 3],
    },
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Function {
    Constant,
    Value,
    Len,
    Chr,
    From,
    Str,
    Comp,
    Next,
    Previous,
}

pub const FUNCTIONS: [(&str, Function, &str); 8] = [
    ("Value", Function::Value, "Value(x)"),
    ("len", Function::Len, "len(x)"),
    ("Chr", Function::Chr, "Chr(x)"),
    ("from", Function::From, "from(x, i)"),
    ("str", Function::Str, "str(x, i, n)"),
    ("Comp", Function::Comp, "Comp(x, y)"),
    ("Next", Function::Next, "Next(m)"),
    ("Previous", Function::Previous, "Previous(m)"),
];

impl Function {
    pub fn name(self) -> &'static str {
        FUNCTIONS.iter().find(|(_, function, _)| *function == self).map_or("Value", |(name, ..)| name)
    }

    pub fn arity(self) -> usize {
        match self {
            Self::Str => 3,
            Self::From | Self::Comp => 2,
            _ => 1,
        }
    }

    /// Which of its operands must be numbers.
    pub fn numbers(self) -> std::ops::Range<usize> {
        match self {
            Self::From | Self::Str => 1..self.arity(),
            Self::Next | Self::Previous => 0..1,
            _ => 0..0,
        }
    }
}

impl Action {
    /// The rays that it reads, in order.
    pub fn reads(&self) -> impl Iterator<Item = RayId> {
        let (first, rest): (Option<RayId>, &[RayId]) = match self {
            Self::Goto(ray) => (Some(*ray), &[]),
            Self::Assign { index, function, operands, .. } => {
                (index.filter(|&index| index != ZERO), &operands[..function.arity()])
            }
            Self::Label(_) | Self::Stop => (None, &[]),
        };
        first.into_iter().chain(rest.iter().copied())
    }

    pub fn target(&self) -> Option<RayId> {
        if let Self::Assign { target, .. } = self { Some(*target) } else { None }
    }

    /// Its canonical line without the line feed, with each ray called as `name` says.
    pub fn spelling<T: AsRef<str>>(&self, name: impl Fn(RayId) -> T, has_constants: bool) -> String {
        let name = |ray: RayId| name(ray).as_ref().to_owned();
        match self {
            Self::Label(label) => format!("[{label}];"),
            Self::Goto(ray) => format!("goto {};", name(*ray)),
            Self::Stop => ".;".into(),
            Self::Assign { target, index, function, operands } => {
                let listed = operands[..function.arity()]
                    .iter()
                    .map(|&ray| name(ray))
                    .collect::<Vec<String>>()
                    .join(",");
                let right = if *function == Function::Constant && has_constants {
                    listed
                } else {
                    format!("{}({listed})", function.name())
                };
                format!("{}({})={right};", name(*target), index.map(name).unwrap_or_default())
            }
        }
    }
}

impl Program {
    pub fn new(source: Rc<Source>) -> Self {
        let spellings = PREDEFINED
            .iter()
            .enumerate()
            .flat_map(|(ray, (spellings, _))| spellings.iter().map(move |&spelling| (spelling.into(), ray)))
            .collect();
        let rays = PREDEFINED
            .iter()
            .map(|(spellings, _)| RayName { name: spellings[0].into(), kind: RayKind::Predefined })
            .collect();
        let (labels, flow) = Default::default();
        Self {
            source,
            commands: Vec::new(),
            rays,
            spellings,
            labels,
            longest_label: 0,
            canonical: String::new(),
            flow,
            output: ZERO,
            output_is_number: false,
            inputs: Vec::new(),
        }
    }

    pub fn find(&self, spelling: &str) -> Option<RayId> {
        self.spellings.get(spelling).copied()
    }

    pub fn declare(&mut self, spelling: &str, kind: RayKind) -> RayId {
        self.find(spelling).unwrap_or_else(|| {
            let name: Rc<str> = spelling.into();
            self.spellings.insert(Rc::clone(&name), self.rays.len());
            self.rays.push(RayName { name, kind });
            self.rays.len() - 1
        })
    }

    pub fn push(&mut self, action: Action, span: Span) {
        let text = action.spelling(|ray| &self.rays[ray].name, true) + "\n";
        self.canonical += &text;
        if let Action::Label(name) = &action {
            self.labels.entry(name.chars().collect()).or_insert(self.commands.len());
            self.longest_label = self.longest_label.max(name.chars().count());
        }
        let (line, end) = (self.source.line_of(span.start), self.length() + text.chars().count() as u64);
        let fetch = end + u64::from((self.length() + 1).ilog10()) + 1;
        self.commands.push(Command { action, span, line, end, fetch, byte_end: self.canonical.len() });
    }

    /// Of `Program`, in symbols.
    pub fn length(&self) -> u64 {
        self.commands.last().map_or(0, |last| last.end)
    }

    /// The cell of `Program` where a command starts; past the last one, the cell after the text.
    #[inline]
    pub fn position_of(&self, command: usize) -> u64 {
        command.checked_sub(1).map_or(0, |previous| self.commands[previous].end) + 1
    }

    /// The data used by the `goto` at `command`, to find this label or none.
    #[inline]
    pub fn search_cost(&self, command: usize, label: Option<usize>) -> u64 {
        match label {
            Some(label) => self.commands[label].end,
            None => self.length() + self.commands[command].end + 1 - self.position_of(command),
        }
    }

    /// A command's canonical line, with its line feed.
    pub fn text_of(&self, command: usize) -> &str {
        &self.canonical[command.checked_sub(1).map_or(0, |previous| self.commands[previous].byte_end)
            ..self.commands[command].byte_end]
    }

    /// The last command stands for any place past it.
    pub fn shown(&self, command: usize) -> &Command {
        &self.commands[command.min(self.commands.len() - 1)]
    }

    /// What a ray holds at the start.
    pub fn content(&self, ray: RayId) -> String {
        let RayName { name, kind } = &self.rays[ray];
        match (kind, name.strip_prefix("Const(")) {
            _ if ray == PROGRAM => self.canonical.clone(),
            (RayKind::Predefined, _) => PREDEFINED[ray].1.into(),
            (RayKind::Constant, Some(text)) => text[..text.len() - 1].into(),
            (RayKind::Constant, None) => numbers::reversed(name),
            (RayKind::Own, _) => String::new(),
        }
    }

    /// Whether a ray holds the same all through every run.
    pub fn is_constant(&self, ray: RayId) -> bool {
        self.rays[ray].kind != RayKind::Own && ray != PROGRAM && ray != I_PROGRAM
    }

    /// The rays that an expression can name, under each spelling: the program's own first.
    pub fn nameable(&self) -> impl Iterator<Item = (RayId, &str)> {
        let predefined = PREDEFINED
            .iter()
            .enumerate()
            .flat_map(|(ray, (spellings, _))| spellings.iter().map(move |&spelling| (ray, spelling)));
        self.own_rays()
            .map(|ray| (ray, &*self.rays[ray].name))
            .chain(predefined.filter(|(_, spelling)| super::scanner::name_length(spelling) == spelling.len()))
    }

    pub fn own_rays(&self) -> impl Iterator<Item = RayId> {
        (0..self.rays.len()).filter(|&ray| self.rays[ray].kind == RayKind::Own)
    }

    /// What the run prints at its end, given the output ray's content.
    pub fn printed(&self, content: String) -> Vec<u8> {
        let text = self.output_is_number.then(|| numbers::readable(&content)).flatten().unwrap_or(content);
        if text.is_empty() { Vec::new() } else { (text + "\n").into_bytes() }
    }
}
