//! The run as a whole: which of the diagram, the plot and the heat column are on, and their surveys.

use std::time::{Duration, Instant};

use super::CATALOGUE;
use super::app::App;
use super::panes::{PaneId, Subject};
use crate::debugger::{Diagram, Expr, Heat, Plot, Probe, Session, Stretch, Survey, Trigger};
use crate::machine::{NameId, Value};

const TURN: Duration = Duration::from_millis(8);

#[derive(Default)]
pub struct Pictures {
    pub shows_diagram: bool,
    pub shows_plot: bool,
    pub shows_heat: bool,
    /// `None` is the machine's first.
    pub tape: Option<NameId>,
    /// How many steps are drawn; `None` is the whole run.
    pub span: Option<u64>,
    pub diagram: Drawing<Diagram>,
    pub plot: Drawing<Plot>,
    pub heat: Drawing<Heat>,
}

/// All that a survey's result depends on: its steps, the history's revision, and its subject in words.
type Recipe = (Stretch, u64, String);

/// The last whole survey stays on screen until the next one is done.
pub struct Drawing<P> {
    whole: Option<Survey<P>>,
    next: Option<Survey<P>>,
    recipe: Option<Recipe>,
}

impl<P> Default for Drawing<P> {
    fn default() -> Self {
        Self { whole: None, next: None, recipe: None }
    }
}

impl<P: Probe> Drawing<P> {
    pub fn shown(&self) -> Option<&Survey<P>> {
        self.whole.as_ref().or(self.next.as_ref())
    }

    fn is_stale(&self, wanted: &Option<(Recipe, P)>) -> bool {
        wanted.as_ref().map(|(recipe, _)| recipe) != self.recipe.as_ref() || self.next.is_some()
    }

    fn work(&mut self, wanted: Option<(Recipe, P)>, session: &mut Session) {
        let Some((recipe, probe)) = wanted else { return *self = Self::default() };
        // While a run is played its steps change all the time, and a survey must be let finish.
        let may_finish = self.next.is_some()
            && self
                .recipe
                .as_ref()
                .is_some_and(|old| (old.0.bins, old.1, &old.2) == (recipe.0.bins, recipe.1, &recipe.2));
        if self.recipe.as_ref() != Some(&recipe) && !may_finish {
            (self.next, self.recipe) = (Some(Survey::new(recipe.0, probe)), Some(recipe));
        }
        let deadline = Instant::now() + TURN;
        while let Some(survey) =
            self.next.as_mut().filter(|survey| !survey.is_done() && Instant::now() < deadline)
        {
            survey.advance(session);
        }
        self.whole = self.next.take_if(|survey| survey.is_done()).or(self.whole.take());
    }
}

type Wanted = (Option<(Recipe, Diagram)>, Option<(Recipe, Plot)>, Option<(Recipe, Heat)>);

impl App {
    fn session(&self) -> Option<&Session> {
        self.program.run.as_ref().map(|run| &run.session)
    }

    pub fn drawn_tape(&self) -> Option<NameId> {
        let tapes = self.session()?.present().machine.tapes();
        self.pictures.tape.filter(|tape| tapes.contains(tape)).or(tapes.first().copied())
    }

    /// The first and the last. Zoomed in, they move by half a page as the present does.
    pub fn drawn_steps(&self) -> (u64, u64) {
        let (present, frontier) =
            self.session().map_or((0, 0), |session| (session.present().step, session.frontier()));
        let Some(span) = self.pictures.span.filter(|&span| span <= frontier) else { return (0, frontier) };
        let first = (present.saturating_sub(span / 4) / (span / 2) * (span / 2)).min(frontier + 1 - span);
        (first, first + span - 1)
    }

    pub fn plotted(&self) -> Vec<Expr> {
        let triggers =
            self.session().into_iter().flat_map(Session::breakpoints).map(|breakpoint| &breakpoint.trigger);
        triggers
            .filter_map(
                |trigger| if let Trigger::Watch(value) = trigger { Some(value.clone()) } else { None },
            )
            .take(4)
            .collect()
    }

    fn wanted(&self) -> Option<Wanted> {
        let session = self.session().filter(|session| !session.is_moving() && !self.screen.editing)?;
        let ((first, last), revision) = (self.drawn_steps(), session.revision());
        let size = |id: PaneId, is_on: bool| {
            self.screen.panes.get(&id).map(|state| state.dots).filter(|&(across, _)| is_on && across > 0)
        };
        let diagram = size(PaneId::Diagram, self.pictures.shows_diagram).zip(self.drawn_tape());
        let plot = size(PaneId::Plot, self.pictures.shows_plot).map(|(across, _)| (across, self.plotted()));
        Some((
            diagram.map(|((across, down), tape)| {
                (
                    (Stretch::new(first, last, down), revision, format!("{tape} {across}")),
                    Diagram::new(tape, across),
                )
            }),
            plot.map(|(across, values)| {
                (
                    (
                        Stretch::new(first, last, across),
                        revision,
                        Value::list(values.iter().map(Expr::text)).to_string(),
                    ),
                    Plot::new(values),
                )
            }),
            Heat::stretch(session.present().step)
                .filter(|_| self.pictures.shows_heat)
                .map(|stretch| ((stretch, revision, String::new()), Heat::default())),
        ))
    }

    pub fn is_surveying(&self) -> bool {
        let Pictures { diagram, plot, heat, .. } = &self.pictures;
        self.wanted().is_some_and(|wanted| {
            diagram.is_stale(&wanted.0) || plot.is_stale(&wanted.1) || heat.is_stale(&wanted.2)
        })
    }

    /// Does a turn of the surveys. Returns whether there was anything to do.
    pub fn survey(&mut self) -> bool {
        let Some(((diagram, plot, heat), run)) =
            self.wanted().filter(|_| self.is_surveying()).zip(self.program.run.as_mut())
        else {
            return false;
        };
        self.pictures.diagram.work(diagram, &mut run.session);
        self.pictures.plot.work(plot, &mut run.session);
        self.pictures.heat.work(heat, &mut run.session);
        true
    }

    /// It opens on the selected cell's tape.
    pub fn toggle_diagram(&mut self) {
        if let Some(Subject::Place(place)) = self.subject() {
            self.pictures.tape = Some(place.name);
        }
        self.pictures.shows_diagram ^= true;
        self.screen.set_focus(if self.pictures.shows_diagram { PaneId::Diagram } else { PaneId::Source });
    }

    pub fn toggle_plot(&mut self) {
        let unplotted =
            self.selected_place().filter(|place| self.plotted().iter().all(|value| value.text() != place));
        self.pictures.shows_plot = !self.pictures.shows_plot || unplotted.is_some();
        unplotted.into_iter().for_each(|place| self.command(&format!("display {place}")));
    }

    pub fn next_tape(&mut self) {
        let tapes = self.session().map(|session| session.present().machine.tapes()).unwrap_or_default();
        self.pictures.tape = tapes.iter().copied().skip_while(|&tape| Some(tape) != self.drawn_tape()).nth(1);
    }

    /// From the whole run down to a step a row.
    pub fn zoom_pictures(&mut self, inward: bool) {
        let (first, last) = self.drawn_steps();
        let closest =
            self.screen.panes.get(&self.screen.focus).map_or(0, |state| {
                if self.screen.focus == PaneId::Plot { state.dots.0 } else { state.dots.1 }
            });
        let span = if inward {
            ((last - first + 1) / 4).max(closest as u64 / 2).max(4)
        } else {
            (last - first + 1).saturating_mul(4)
        };
        self.pictures.span =
            Some(span).filter(|&span| self.session().is_some_and(|session| span <= session.frontier()));
        if self.pictures.span.is_none() {
            self.tell(msg!("whole-run"));
        }
    }
}
