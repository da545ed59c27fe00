//! The real program on a real X server, with a real pointer.

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::thread::sleep;
use std::time::Duration;

use egui::vec2;

use crate::driver::Driver;
use crate::support::*;

struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

fn eventually(what: &str, mut has_happened: impl FnMut() -> bool) {
    let happened = (0..300).any(|_| {
        sleep(Duration::from_millis(200));
        has_happened()
    });
    assert!(happened, "{what} never happened");
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn a_real_pointer_drags_a_vertex_and_the_drag_outlives_a_kill() {
    let server = Command::new("Xvfb")
        .args(["-displayfd", "1", "-screen", "0", "1440x900x24"])
        .stdout(Stdio::piped())
        .spawn();
    let mut server = Running(server.expect("Xvfb"));
    let display =
        format!(":{}", BufReader::new(server.0.stdout.take().unwrap()).lines().next().unwrap().unwrap());
    let xdotool = |arguments: &str| {
        let output = Command::new("xdotool")
            .args(arguments.split(' '))
            .env("DISPLAY", &display)
            .output()
            .expect("xdotool");
        String::from_utf8(output.stdout).unwrap().trim().to_owned()
    };

    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mine.ron");
    std::fs::write(&path, built_in("triangle").to_ron()).unwrap();
    let start = |arguments: &[&std::path::Path], title: &str| {
        let mut command = program(folder.path());
        command.args(arguments).env("DISPLAY", &display).env("WINIT_X11_SCALE_FACTOR", "1");
        let running = Running(command.spawn().unwrap());
        let find = || xdotool(&format!("search --onlyvisible --name {title}"));
        eventually("opening the window", || !find().is_empty());
        xdotool(&format!("windowfocus --sync {} sleep 1", find()));
        (running, find())
    };
    let (first_run, window) = start(&[&path], "mine.ron");

    // The simulated window has the same layout, so it knows where things are.
    let at = Driver::new().locator(vec2(-100.0, 0.0), vec2(100.0, 200.0));
    let move_to = |x, y| format!("mousemove --window {window} {:.0} {:.0} sleep 0.4", at(x, y).x, at(x, y).y);
    xdotool(&format!(
        "{} mousedown 1 sleep 0.4 {} {} mouseup 1",
        move_to(50.0, 100.0),
        move_to(60.0, 120.0),
        move_to(80.0, 140.0)
    ));
    eventually("marking the title as unsaved", || {
        xdotool(&format!("getwindowname {window}")).starts_with('•')
    });
    let copies = folder.path().join("cliplab/unsaved");
    eventually("keeping a copy", || {
        copies.exists() && file_names(&copies).iter().any(|name| name.ends_with(".ron"))
    });
    drop(first_run);

    let (_second_run, window) = start(&[], "triangle");
    xdotool("key Return");
    eventually("recovering", || xdotool(&format!("getwindowname {window}")).contains("mine.ron"));
    xdotool("key ctrl+s");
    eventually("saving the drag", || {
        std::fs::read_to_string(&path).unwrap().contains("(-150, 50), (80, 140)]")
    });
}
