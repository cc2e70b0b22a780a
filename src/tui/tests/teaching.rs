//! Lessons, the pictures of a run, and recordings.

use crossterm::event::{Event, MouseButton, MouseEventKind};

use super::Ide;
use crate::teaching::Lesson;
use crate::text::Lang;
use crate::tui::theme::Role;

impl Ide {
    fn verdict(&self) -> Option<Role> {
        self.app.course.as_ref().unwrap().feedback.as_ref().map(|(_, role)| *role)
    }

    fn command(&mut self, line: &str) -> &mut Self {
        self.keys(&format!(":{}<Enter>", line.replace('<', "<<")))
    }
}

#[test]
fn every_lesson_plays_through_with_wrong_answers_and_right_ones() {
    assert_eq!(Lesson::built_in().count(), 7);
    for (name, lesson) in Lesson::built_in() {
        let mut ide = Ide::lesson(name).sized(80, 24);
        for (index, stage) in lesson.stages.iter().enumerate() {
            let place = format!("{name}, stage {}", index + 1);
            assert_ne!(stage.text.text(Lang::En), stage.text.text(Lang::Ru), "{place}");
            for lang in [Lang::Ru, Lang::En] {
                ide.app.lang = lang;
                ide.shows(&stage.text.text(lang).chars().take(30).collect::<String>());
            }
            if stage.pane.is_some() {
                ide.shows("◀ look");
            }
            if let Some(prediction) = &stage.predict {
                assert_eq!(ide.keys("]12345<Enter>").verdict(), Some(Role::Warning), "{place}");
                let right = prediction.actual(ide.app.program.run.as_ref().unwrap().session.present());
                ide.keys(&format!("\\]{}<Enter>", right.unwrap()));
                assert_eq!(ide.verdict(), Some(Role::Good), "{place}");
            }
            if let Some(task) = &stage.task {
                assert_eq!(ide.keys("]").verdict(), Some(Role::Warning), "{place}");
                if let Some((old, new)) = &task.edit {
                    let mended = ide.text().replacen(old, new, 1);
                    ide.keys("e<Ctrl+A>").send(Event::Paste(mended)).keys("<Esc>");
                }
                task.solution.iter().for_each(|line| _ = ide.command(line));
                if ide.verdict() != Some(Role::Good) {
                    ide.keys("]");
                }
                assert_eq!(ide.verdict(), Some(Role::Good), "{place}\n{}", ide.screen());
            }
            ide.keys("]");
        }
        ide.shows("That was the last stage");
    }
}

#[test]
fn a_student_can_wander_off_and_come_back() {
    let mut ide = Ide::lesson("first-steps");
    let (text, start) = (ide.text(), ide.keys("]}]").step());
    assert_ne!(ide.keys("ce??<Esc>").text(), text);
    assert_eq!((ide.keys("\\").step(), ide.text()), (start, text.clone()));
    assert_ne!(ide.keys("e<Ctrl+Z>").text(), text, "undo leads back to the student's own text");
}

#[test]
fn a_click_on_the_diagram_travels_and_zoom_comes_down_to_single_steps() {
    let mut ide = Ide::sample("busy-beaver-4.bb").sized(120, 36);
    ide.keys("cD").settled().shows("cells -10..3").shows("107▶");
    let label = ide.shows(" -9 ").find("┃  33 ");
    ide.mouse(MouseEventKind::Down(MouseButton::Left), (label.x + 20, label.y).into());
    assert_eq!(ide.step(), 33);
    let before = ide.keys("++++").settled().step();
    assert_eq!(ide.keys("<Down><Enter>").step(), before + 1);
}

#[test]
fn the_plot_and_the_heat_column_show_the_whole_run() {
    let mut ide = Ide::sample("fibonacci.c8").sized(120, 36);
    ide.command("display tape1[1]").keys("cPH").settled().shows("■ tape1[1]").shows("89").shows("119▲");
    // Line 10 has two commands, and runs ten times.
    let screen = ide.screen();
    let line = screen.lines().find(|line| line.contains(":01 +:02")).unwrap();
    assert_eq!(line.split_whitespace().skip(1).take(2).collect::<Vec<_>>(), ["20", "10"]);
}

#[test]
fn a_recording_opens_where_it_was_saved_with_its_bookmarks() {
    let mut ide = Ide::sample("fibonacci.c8");
    ide.command("goto 20").command("bookmark odd look at this").command("set tape1[1] = 77");
    ide.command("goto 21").command("save run.ron");
    std::fs::remove_file(ide.path("fibonacci.c8")).unwrap();
    let mut ide = ide.restart(Some("run.ron"));
    assert_eq!(ide.settled().step(), 21);
    ide.shows("77").command("goto odd").shows("look at this");
}

#[test]
fn export_writes_pictures_and_spares_other_files() {
    let mut ide = Ide::with("<b>.c8", "| <script>&\n@01 ?$05 .");
    ide.keys("c").command("export screen s.svg").command("export diagram d.svg");
    for file in ["s.svg", "d.svg"] {
        let picture = std::fs::read_to_string(ide.path(file)).unwrap();
        assert!(picture.starts_with("<svg") && picture.contains("&lt;b&gt;") && !picture.contains("<script"));
    }
    ide.command("export screen <b>.c8");
    assert!(std::fs::read_to_string(ide.path("<b>.c8")).unwrap().starts_with('|'));
}
