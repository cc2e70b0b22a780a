//! bf-ext: Brainfuck with more commands, and with macros, settings and includes.

use std::collections::HashMap;
use std::rc::Rc;

use super::commands::{Commands, MOST_COMMANDS, SIGNS};
use super::macros::{Definition, Macros, Part};
use super::scanner::Scanner;
use super::settings::Settings;
use crate::machine::{Diagnostic, Load, Origin, Problem, Severity, Source, Span, stray_character};
use crate::machines::portcpu::CATALOGUE;
use crate::machines::portcpu::code::{Notation, Shape};
use crate::machines::portcpu::wiring::{Compiled, end_of_input};
use crate::text::excerpt;

const DEEPEST_INCLUDE: usize = 100;
/// A file may be included many times over, so the text that is read is limited as a whole.
const MOST_INCLUDED_BYTES: usize = 64 << 20;

pub fn recognises(text: &str) -> bool {
    text.contains("'port-name:") || text.contains("'dev[") || text.contains("'dev:")
}

pub fn compile(load: &mut Load<'_>, shape: Shape) -> Compiled {
    let (source, settings) = (Rc::clone(&load.source), Settings::new(shape.ports, end_of_input(load)));
    let name = source.name().rsplit(['/', '\\']).next().unwrap_or_default().to_owned();
    let mut parser = Parser {
        load,
        settings,
        macros: Macros::default(),
        commands: Commands::default(),
        open_files: vec![name],
        included_bytes: 0,
        first_error: None,
    };
    parser.parse(&mut File {
        source: Rc::clone(&source),
        allows: Allows { macros: true, settings: true },
        include: None,
        known: HashMap::new(),
    });
    let Parser { load, settings, macros, commands, .. } = parser;

    let own = macros.definitions.iter().filter(|definition| Rc::ptr_eq(&definition.source, &source));
    for definition in own.filter(|definition| !definition.is_used) {
        load.diagnostics.warning(definition.span, msg!("unused-macro", name = excerpt(&definition.name)));
    }
    let ports = ["console", "screen"].map(|name| settings.port_named(name));
    let advice = [(&b".,"[..], "console", 3, "ascii-console"), (b"4682@59", "screen", 4, "std-win")];
    let needs = ports.into_iter().zip(advice).filter_map(|(port, (signs, name, usual, device))| {
        let settings = format!("'port-name:{name}:{}' 'dev[{name}]:{device}'", port.unwrap_or(usual));
        Some((
            port,
            commands.first_of(signs)?,
            Problem::hinted(msg!("nothing-there", name = name, settings = settings)),
        ))
    });
    let (needs, wishes) = (needs.collect(), settings.wishes(load.diagnostics));
    Compiled {
        macros,
        needs,
        ..Compiled::new(Notation::Commands, commands.generate(ports, shape.registers, load), wishes)
    }
}

struct Parser<'a, 'b> {
    load: &'a mut Load<'b>,
    settings: Settings,
    macros: Macros,
    commands: Commands,
    /// The paths from the main file's folder, outermost first.
    open_files: Vec<String>,
    included_bytes: usize,
    first_error: Option<usize>,
}

struct File {
    source: Rc<Source>,
    allows: Allows,
    /// The main file's include that led here.
    include: Option<Span>,
    known: HashMap<String, usize>,
}

#[derive(Clone, Copy)]
struct Allows {
    macros: bool,
    settings: bool,
}

fn is_command(character: char) -> bool {
    u8::try_from(character).is_ok_and(|sign| SIGNS.contains(&sign))
}

/// A path as seen from the folder of the file at `from`.
fn beside(from: &str, path: &str) -> String {
    let is_absolute = path.starts_with(['/', '\\']) || path.get(1..2) == Some(":");
    let mut parts: Vec<&str> = from.split('/').filter(|_| !is_absolute).collect();
    parts.pop();
    for (index, part) in path.split(['/', '\\']).enumerate() {
        match part {
            ".." if parts.last().is_some_and(|last| !matches!(*last, ".." | "")) => _ = parts.pop(),
            "." => {}
            "" if index > 0 => {}
            _ => parts.push(part),
        }
    }
    parts.join("/")
}

impl Parser<'_, '_> {
    fn report(&mut self, severity: Severity, file: &File, span: Span, problem: impl Into<Problem>) {
        let place = file.include.unwrap_or(span);
        // The first error in reading order must stay the first, though a construct around it begins earlier.
        if severity == Severity::Error && *self.first_error.get_or_insert(place.start) > place.start {
            return;
        }
        let found = Diagnostic::new(severity, place, problem);
        self.load.diagnostics.add(if file.include.is_some() {
            found.in_file(&file.source, span)
        } else {
            found
        });
    }

    fn parse(&mut self, file: &mut File) {
        let source = Rc::clone(&file.source);
        let mut scanner = Scanner::new(source.text());
        while let Some((character, start)) = scanner.next() {
            let outcome = match character {
                '#' if scanner.eat("#") => self.include(&mut scanner, start, file),
                '#' => self.define(&mut scanner, start, file),
                '\'' => self.setting(&mut scanner, start, file),
                _ if file.include.is_some() => Err(Problem::hinted(msg!("commands-in-include"))),
                '%' => scanner
                    .uses(start)
                    .map(|names| names.into_iter().for_each(|(name, span)| self.expand(&name, span, file))),
                _ => self.command(character, start, 0),
            };
            if let Err(problem) = outcome {
                let line_end = source.line_span(source.line_of(start.start)).end;
                self.report(Severity::Error, file, Span::new(start.start, scanner.at.min(line_end)), problem);
                if file.include.is_some() || self.commands.statements.len() == MOST_COMMANDS {
                    return;
                }
            }
        }
    }

    fn command(&mut self, character: char, span: Span, depth: u32) -> Result<(), Problem> {
        match character {
            _ if is_command(character) => self.commands.push(character as u8, span, depth),
            _ if character.is_ascii_graphic()
                || character.is_alphabetic() && crate::text::latin_twin(character).is_none() =>
            {
                Err(Problem::hinted(msg!("unknown-command", sign = character)))
            }
            _ => Err(stray_character(character)),
        }
    }

    fn look_up(&mut self, name: &str, span: Span, file: &File) -> Option<usize> {
        let Some(&id) = file.known.get(name) else {
            let mut problem = Problem::hinted(msg!("unknown-macro", name = excerpt(name)));
            if self.first_error.is_none() || file.known.len() < 1000 {
                let mut known: Vec<&str> = file.known.keys().map(String::as_str).collect();
                known.sort_unstable();
                problem = problem.suggest(name, known);
            }
            self.report(Severity::Error, file, span, problem);
            return None;
        };
        self.macros.definitions[id].is_used = true;
        Some(id)
    }

    fn expand(&mut self, name: &str, span: Span, file: &File) {
        let Some(id) = self.look_up(name, span, file).filter(|&id| self.macros.definitions[id].size > 0)
        else {
            return;
        };
        let first = self.commands.statements.len();
        if first + self.macros.definitions[id].size > MOST_COMMANDS {
            return self.report(
                Severity::Error,
                file,
                span,
                Problem::hinted(msg!("too-many-commands", most = MOST_COMMANDS)),
            );
        }
        self.macros.uses.push((first, id));
        let macros = std::mem::take(&mut self.macros);
        let outcome =
            macros.expand(id).try_for_each(|(character, depth)| self.command(character, span, depth));
        self.macros = macros;
        if let Err(problem) = outcome {
            self.report(
                Severity::Error,
                file,
                span,
                problem.within(|cause| msg!("in-macro", name = excerpt(name), cause = cause)),
            );
        }
    }

    fn define(&mut self, scanner: &mut Scanner<'_>, start: Span, file: &mut File) -> Result<(), Problem> {
        let name = scanner.until(&['#']);
        scanner.next();
        let (head, mut body, mut size) = (scanner.since(start), Vec::new(), 0_usize);
        let fault = match () {
            () if !file.allows.macros => Some(Problem::hinted(msg!("macros-not-allowed"))),
            () if name.contains('%') => Some(msg!("bad-macro-name", name = excerpt(&name)).into()),
            () => file.known.contains_key(&name).then(|| msg!("macro-twice", name = excerpt(&name)).into()),
        };
        if let Some(problem) = fault {
            self.report(Severity::Error, file, head, problem);
        }
        loop {
            match scanner.next().ok_or_else(|| Problem::hinted(msg!("unclosed-definition")))? {
                ('#', _) => break,
                ('%', opening) => match scanner.uses(opening) {
                    Ok(names) => body.extend(names.into_iter().filter_map(|(name, span)| {
                        Some((Part::Use(self.look_up(&name, span, file)?), span))
                    })),
                    Err(problem) => self.report(Severity::Error, file, opening, problem),
                },
                (character, span) => body.push((Part::Character(character), span)),
            }
        }
        body.retain(|&(part, _)| self.macros.size_of(part) > 0);
        body.iter().for_each(|&(part, _)| size = size.saturating_add(self.macros.size_of(part)));
        if let Some(&(Part::Character(sign), span)) =
            body.iter().find(|(part, _)| matches!(*part, Part::Character(sign) if !is_command(sign)))
        {
            self.report(
                Severity::Warning,
                file,
                span,
                msg!("unusable-macro", name = excerpt(&name), sign = sign),
            );
        }
        let id = self.macros.definitions.len();
        let meaning =
            if let [(Part::Use(only), _)] = body[..] { self.macros.definitions[only].meaning } else { id };
        // One that is too large is kept as empty, so that its uses do not each repeat the error.
        let kept = if size > MOST_COMMANDS { 0 } else { size };
        file.known.insert(name.clone(), id);
        self.macros.definitions.push(Definition {
            name,
            source: Rc::clone(&file.source),
            span: head,
            body,
            size: kept,
            meaning,
            is_used: false,
        });
        if size > MOST_COMMANDS {
            Err(Problem::hinted(msg!("too-many-commands", most = MOST_COMMANDS)))
        } else {
            Ok(())
        }
    }

    fn setting(&mut self, scanner: &mut Scanner<'_>, start: Span, file: &File) -> Result<(), Problem> {
        let text = scanner.until(&['\'']);
        scanner.next().ok_or_else(|| Problem::hinted(msg!("unclosed-setting")))?;
        if !file.allows.settings {
            return Err(Problem::hinted(msg!("settings-not-allowed")));
        }
        let (span, mut warnings) = (scanner.since(start), Vec::new());
        self.settings.apply(&text, file.include.unwrap_or(span), |warning| warnings.push(warning))?;
        warnings.into_iter().for_each(|warning| self.report(Severity::Warning, file, span, warning));
        Ok(())
    }

    fn include(&mut self, scanner: &mut Scanner<'_>, start: Span, file: &mut File) -> Result<(), Problem> {
        let allows = match () {
            () if scanner.eat("'#") => Allows { macros: false, settings: true },
            () => Allows { macros: true, settings: scanner.eat("!#") },
        };
        let path = scanner.until(&['#']);
        scanner.next().filter(|_| !path.is_empty()).ok_or_else(|| Problem::hinted(msg!("broken-include")))?;
        if (allows.macros && !file.allows.macros) || (allows.settings && !file.allows.settings) {
            return Err(msg!("include-allows-more").into());
        }
        let path = match std::path::Path::new(&path).extension() {
            None => path + ".bf-ext",
            Some(extension) if extension.eq_ignore_ascii_case("bf-ext") => path,
            Some(_) => return Err(msg!("include-extension", path = excerpt(&path)).into()),
        };
        let path = beside(self.open_files.last().map_or("", String::as_str), &path);
        if self.open_files.contains(&path) {
            return Err(
                msg!("include-cycle", chain = format!("{} → {path}", self.open_files.join(" → "))).into()
            );
        }
        let source = self.load.files.read(&path, Origin::Program)?;
        self.included_bytes += source.text().len().max(1024);
        if self.open_files.len() > DEEPEST_INCLUDE || self.included_bytes > MOST_INCLUDED_BYTES {
            return Err(
                msg!("too-many-includes", depth = DEEPEST_INCLUDE, size = MOST_INCLUDED_BYTES >> 20).into()
            );
        }
        let mut inner = File {
            source,
            allows,
            include: file.include.or(Some(scanner.since(start))),
            known: HashMap::new(),
        };
        self.open_files.push(path);
        self.parse(&mut inner);
        self.open_files.pop();
        let clash = inner.known.keys().filter(|name| file.known.contains_key(*name)).min().cloned();
        file.known.extend(inner.known);
        clash.map_or(Ok(()), |name| Err(msg!("macro-twice", name = excerpt(&name)).into()))
    }
}
