//! A PDF key for 30 scenes and for 300. Each runs in its own process, for its peak memory.

use std::process::Command;
use std::time::Instant;

use cliplab::Scene;

pub const CHILD: &str = "handouts-child";

/// Prints pages, seconds and peak kilobytes.
pub fn child(count: usize) {
    let names = ["three-cuts", "triangle", "small-triangle", "four-cuts", "seven-sides"];
    let scenes: Vec<Scene> =
        names.iter().cycle().take(count).filter_map(|name| Scene::built_in(name)).collect();
    let start = Instant::now();
    let pdf = cliplab::internal::sheet(&scenes).expect("an export").bytes;
    let seconds = start.elapsed().as_secs_f64();
    let pages = pdf.windows(9).filter(|bytes| bytes == b"/MediaBox").count();
    // Only Linux says; elsewhere this reads as 0.
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak =
        status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.split_whitespace().next()).unwrap_or("0");
    println!("{pages} {seconds} {peak}");
}

pub fn run() {
    let [few, many] = [30, 300].map(|count| {
        let once = || {
            let output = Command::new(std::env::current_exe().expect("this program"))
                .args([CHILD, &count.to_string()])
                .output()
                .expect("a child");
            String::from_utf8_lossy(&output.stdout)
                .split_whitespace()
                .map(|number| number.parse().expect("a number"))
                .collect::<Vec<f64>>()
        };
        let mut runs = [(); 5].map(|()| once());
        runs.sort_by(|a, b| a[1].total_cmp(&b[1]));
        let [pages, seconds, kilobytes] = runs[2][..] else { panic!("the child failed") };
        println!(
            "  {count:>3} scenes: {pages} pages in {seconds:.3} s, {:.0} pages a second, peak {:.0} MB",
            pages / seconds,
            kilobytes / 1024.0
        );
        [seconds, kilobytes]
    });
    println!("  10× the scenes: {:.1}× the time, {:.1}× the memory", many[0] / few[0], many[1] / few[1]);
}
