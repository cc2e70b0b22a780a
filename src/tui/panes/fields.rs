//! Registers, pointers and flags, in as many columns as fit.

use std::ops::RangeInclusive;

use super::{Pane, Subject, Window, touch};
use crate::machine::Field;
use crate::text::Lang;
use crate::tui::canvas::{Canvas, Target, clamp, row, skip, take, width};
use crate::tui::layout::Need;
use crate::tui::notation::Notation;
use crate::tui::run::Run;
use crate::tui::theme::Role;

pub struct FieldsPane<'a> {
    pub fields: Vec<Field>,
    pub run: &'a Run,
    pub notation: Notation,
    pub lang: Lang,
}

impl FieldsPane<'_> {
    fn value(&self, field: &Field) -> String {
        if field.address {
            Notation::Hex.show(&field.value).replace("0x", "")
        } else {
            self.notation.show(&field.value)
        }
    }

    /// The widths of the labels and of the values.
    fn widths(&self) -> (u16, u16) {
        let widest = |of: &dyn Fn(&Field) -> String| {
            self.fields.iter().map(|field| width(&of(field))).max().unwrap_or(0)
        };
        (
            widest(&|field| field.label.text(self.lang))
                + u16::from(self.fields.iter().any(|field| field.current)),
            widest(&|field| self.value(field)).max(3),
        )
    }

    fn columns(&self, available: u16) -> usize {
        let (label, value) = self.widths();
        let most = usize::from(available / (label + value + 2)).max(1);
        // As few columns as give the same number of rows, which keeps the rows even.
        self.fields.len().div_ceil(self.fields.len().div_ceil(most).max(1)).max(1)
    }
}

impl Pane for FieldsPane<'_> {
    fn need(&self, width: u16) -> Need {
        Need::rows(self.fields.len().div_ceil(self.columns(width)), 2)
    }

    fn draw(&self, canvas: &mut Canvas<'_>, mut window: Window<'_>) {
        let (columns, (label_width, value_width)) = (self.columns(window.inside.width), self.widths());
        let (per_row, pitch) =
            (columns as i64, (window.inside.width / clamp(columns)).min(label_width + value_width + 8));
        window.state.reveal = window.state.reveal.map(|item| item / per_row);
        window.state.scroll /= per_row;
        let rows = window.scroll_list(0..=(self.fields.len() as i64 - 1) / per_row, window.inside.height);
        (window.state.scroll, window.state.columns) = (rows.start * per_row, per_row);

        let in_sight = self
            .fields
            .iter()
            .enumerate()
            .take(rows.end as usize * columns)
            .skip(rows.start as usize * columns);
        for (position, (index, field)) in in_sight.enumerate() {
            let area =
                take(skip(row(window.inside, position / columns), clamp(position % columns) * pitch), pitch);
            let selected = window.selection == Some(index as i64);
            canvas.flush_right(
                take(area, label_width + 1),
                &format!("{}{}", if field.current { "▶" } else { "" }, field.label.text(self.lang)),
                if selected {
                    Role::Selected
                } else if field.current {
                    Role::Mark
                } else {
                    Role::Faint
                },
            );
            let tile = take(skip(area, label_width + 2), value_width);
            canvas.tint(tile, Role::Cell);
            canvas.flush_right(tile, &self.value(field), Role::Title);
            if let Some(role) = touch(self.run, field.place) {
                canvas.tint(tile, role);
            }
            canvas.clickable(area, Target::Item(window.id.clone(), index as i64));
        }
    }

    fn items(&self) -> RangeInclusive<i64> {
        0..=self.fields.len() as i64 - 1
    }

    fn subject(&self, item: i64) -> Option<Subject> {
        self.fields.get(item as usize).map(|field| Subject::Place(field.place))
    }
}
