//! bf-ext's settings: names for ports, and devices.

use std::collections::BTreeMap;

use crate::machine::{Diagnostics, Problem, Span};
use crate::machines::portcpu::CATALOGUE;
use crate::machines::portcpu::devices::{EndOfInput, Spec};
use crate::machines::portcpu::wiring::{Wish, port_number};
use crate::text::excerpt;

pub struct Settings {
    ports: usize,
    end_of_input: EndOfInput,
    names: BTreeMap<String, (u16, Span)>,
    /// A cancelled one leaves a gap.
    devices: Vec<Option<(Option<Port>, Spec, Span)>>,
    latest: BTreeMap<Port, usize>,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Port {
    Number(u16),
    Name(String),
}

fn port_name(text: &str) -> Result<String, Problem> {
    match text {
        "win" | "display" => Ok("screen".into()),
        _ if !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_lowercase()) => Ok(text.into()),
        _ => Err(Problem::hinted(msg!("bad-port-name", name = excerpt(text)))),
    }
}

impl Settings {
    pub fn new(ports: usize, end_of_input: EndOfInput) -> Self {
        Self { ports, end_of_input, names: BTreeMap::new(), devices: Vec::new(), latest: BTreeMap::new() }
    }

    /// `span` is in the main file.
    pub fn apply(&mut self, text: &str, span: Span, warn: impl FnMut(Problem)) -> Result<(), Problem> {
        let (head, rest) = text.split_once(':').unwrap_or((text, ""));
        let bracketed = head.strip_prefix("dev[").and_then(|inside| inside.strip_suffix(']'));
        match (text, head, rest.split_once(':')) {
            ("dis-all-dev", ..) => (self.devices, self.latest) = Default::default(),
            ("del-all-port-name" | "del-all-pn", ..) => self.names.clear(),
            (_, "port-name", Some((name, port))) => {
                _ = self.names.insert(port_name(name)?, (port_number(port, self.ports)?, span))
            }
            _ if head == "dev" || bracketed.is_some() => {
                let is_number = |port: &str| port.starts_with(|first: char| first.is_ascii_digit());
                let port = bracketed.map(|port| {
                    if is_number(port) {
                        port_number(port, self.ports).map(Port::Number)
                    } else {
                        port_name(port).map(Port::Name)
                    }
                });
                let (port, spec) = (port.transpose()?, Spec::parse(rest, self.end_of_input, warn)?);
                if let Some(cancelled) =
                    port.clone().and_then(|port| self.latest.insert(port, self.devices.len()))
                {
                    self.devices[cancelled] = None;
                }
                self.devices.push(Some((port, spec, span)));
            }
            _ => return Err(Problem::hinted(msg!("unknown-setting", text = excerpt(text)))),
        }
        Ok(())
    }

    pub fn port_named(&self, name: &str) -> Option<u16> {
        self.names
            .get(name)
            .map(|&(port, _)| port)
            .or([("com", 1), ("cem", 2)].into_iter().find(|(known, _)| *known == name).map(|(_, port)| port))
    }

    pub fn wishes(&self, diagnostics: &mut Diagnostics) -> Vec<Wish> {
        for (name, &(_, span)) in self
            .names
            .iter()
            .filter(|(name, (port, _))| *port == 0 && matches!(name.as_str(), "console" | "screen"))
        {
            diagnostics.warning(span, msg!("named-port-zero", name = name));
        }
        let wish = |(port, spec, span): &(Option<Port>, Spec, Span)| {
            let port = port.as_ref().and_then(|port| match port {
                Port::Number(number) => Some(*number),
                Port::Name(name) => self.port_named(name).or_else(|| {
                    diagnostics
                        .warning(*span, Problem::hinted(msg!("undefined-port-name", name = excerpt(name))));
                    None
                }),
            });
            Wish { port, spec: spec.clone(), span: Some(*span) }
        };
        self.devices.iter().flatten().map(wish).collect()
    }
}
