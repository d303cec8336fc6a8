//! Jobs files, sweeps, shards and resuming.

mod binary;

use std::io::{BufRead, BufReader};
use std::process::Command;
use std::time::Duration;

use binary::{Folder, Run, ZETALIFT};
use serde_json::Value;

const CIRCLES: &str = "- {polynomial: x^2 + y^2 = 1, p: 3..60, k: [1, 2]}\n";

/// The circle has p − (−1|p) points over F_p, and is smooth.
fn circle_counts() -> Vec<String> {
    let primes = (3..=60u64).filter(|p| (2..*p).all(|divisor| p % divisor != 0));
    primes.flat_map(|p| [1, p].map(|lift| (lift * if p % 4 == 1 { p - 1 } else { p + 1 }).to_string())).collect()
}

/// The counts in lines that must be those of jobs 1, 2, 3 and so on.
fn counts(lines: &str) -> Vec<String> {
    let count = |(place, line)| {
        let line: Value = serde_json::from_str(line).unwrap();
        assert_eq!(line["job"], place);
        line["count"].as_str().unwrap().into()
    };
    (1..).zip(lines.lines()).map(count).collect()
}

fn with_jobs(jobs: impl AsRef<[u8]>) -> Folder {
    let folder = Folder::new();
    folder.write("jobs.yaml", jobs);
    folder
}

fn run(jobs: impl AsRef<[u8]>) -> Run {
    with_jobs(jobs).run("batch jobs.yaml")
}

#[test]
fn a_sweep_streams_in_order_on_any_number_of_threads() {
    for threads in [1, 5] {
        let run = Folder::new().run_with_input(&format!("batch - --threads {threads}"), CIRCLES.as_bytes());
        assert_eq!(counts(run.text()), circle_counts());
    }
}

#[test]
fn defaults_apply_where_they_make_sense() {
    let lines = run("
defaults: {k: 2, p: 5, time_limit: 60}
jobs:
  - &first {polynomial: -x^2 + 1, vars: [x, y]}
  - {<<: *first, k: 1}
  - {polynomial: x^2 - 1, modulus: 24}
  - {command: physical, qubits: 100, toffoli: 1e5}
  - {command: estimate, genus: 1, bits: 16, name: small}
")
    .values();
    assert_eq!([0, 1, 2].map(|job| &lines[job]["count"]), ["50", "10", "8"]);
    assert_eq!(lines[3]["physical_qubits"], "490060");
    assert_eq!((&lines[4]["genus"], &lines[4]["input"]["name"]), (&1.into(), &"small".into()));
}

#[test]
fn a_failed_job_loses_no_other() {
    let run = run("[{polynomial: x, p: [4, 5]}, {polynomial: x +, p: 5}, {p: 5}, {polynomial: x, p: 5, k: 1e12}]");
    let codes: Vec<_> = run.values().iter().map(|line| line["exit_code"].as_u64()).collect();
    assert_eq!((run.code, codes), (1, vec![Some(2), None, Some(2), Some(2), Some(3)]));
    assert!(run.values()[0]["error"].as_str().unwrap().contains("not prime"));
}

#[test]
fn a_range_with_no_value_costs_one_job() {
    let run = run("[{polynomial: x, p: 24..28}, {polynomial: x, p: 5, k: 3..1}, {polynomial: x, p: [24..28, 5]}]");
    let lines = run.values();
    assert!(lines[0]["error"].as_str().unwrap().contains("no prime") && lines[0]["input"]["p"] == "24..28");
    assert!(lines[1]["error"].as_str().unwrap().contains("is empty"));
    assert_eq!((run.code, lines.len(), &lines[2]["count"]), (1, 3, &"1".into()));
}

#[test]
fn latex_means_the_same_in_any_quotes() {
    let jobs = r#"
defaults: {p: 7}
jobs:
  - polynomial: "y^2 = x^3 + \frac{x^2}{4}"
  - polynomial: 'y^2 = x^3 + \frac{x^2}{4}'
  - polynomial: "y^2 = x^3 + \\frac{x^2}{4}"
  - polynomial: "\begin{equation} y^2 \equiv x \times \left(x^2 +\, \tfrac{x}{4}\right) \pmod{7} \end{equation}"
  - polynomial: "y\u00b2 =\tx^3 +\n2x^2"
  - polynomial: [0, 2, 0, 0, 0]
"#;
    assert_eq!(counts(run(jobs).text()), ["6"; 6]);
}

#[test]
fn a_line_carries_its_warnings() {
    let run = run("[{polynomial: y^2 = x^3 + X, p: 5}, {polynomial: y^2 = x^3 + x, p: 5}]");
    assert!(run.values()[0]["warnings"][0].as_str().unwrap().contains("different variables"));
    assert!(run.err.starts_with("warning: job 1: ") && run.values()[1].get("warnings").is_none());
}

#[test]
fn no_job_replaces_what_another_wrote() {
    let folder = with_jobs(
        "defaults: {command: tree, polynomial: x^2, k: 2}
jobs:
  - {p: [3, 5], output: t.dot}
  - {p: 7, output: ./t-2.dot}
  - {p: [3, 5], output: '{p}/k{k}.txt'}
  - {command: export, polynomial: y^2 = x^3 + x + 1, p: [5, 7], block: add, output: ex.d, force: true}",
    );
    let lines: Vec<_> =
        (1..=2).flat_map(|part| folder.run(&format!("batch jobs.yaml --shard {part}/2")).values()).collect();
    let expected = ["t.dot", "t-2-2.dot", "./t-2.dot", "3/k2.txt", "5/k2.txt", "ex.d", "ex.d-7"];
    assert_eq!(lines.len(), expected.len());
    for line in lines {
        let job = line["job"].as_u64().unwrap() as usize;
        assert_eq!((&line["output"], line.get("warnings").is_some()), (&expected[job - 1].into(), job % 5 == 2));
        assert!(folder.0.path().join(expected[job - 1]).exists());
    }
    assert!(folder.read("ex.d/manifest.json") != folder.read("ex.d-7/manifest.json"));
}

#[test]
fn a_simulation_that_needs_more_than_its_share_runs_alone() {
    let curve = "quantum 'y^2 = x^3 + x + 1' -p 13 --seed 1 --threads 4 --json";
    let simulates =
        |memory: &u64| Folder::new().run(&format!("{curve} --memory {memory}")).values()[0]["count"] == "17";
    let enough = (10..30).map(|bits| 1 << bits).find(simulates).unwrap();
    let folder = with_jobs("- {command: quantum, polynomial: y^2 = x^3 + x + 1, p: 13, seed: [1, 1, 1, 1]}");
    assert_eq!(counts(folder.run(&format!("batch jobs.yaml --threads 4 --memory {enough}")).text()), ["17"; 4]);
}

#[test]
fn files_work_as_people_save_them() {
    let p = "57896044618658097711785492504343953926634992332820282019728792003956564819949";
    let jobs = format!("\u{feff}# 2^255 − 19\r\n- polynomial: Y = X²\r\n\u{a0} p: {p}\r\n");
    for bytes in [jobs.clone().into_bytes(), jobs.encode_utf16().flat_map(u16::to_le_bytes).collect()] {
        assert_eq!(counts(run(bytes).text()), [p]);
    }
}

#[test]
fn a_hardware_file_is_found_beside_the_jobs_file() {
    let folder = Folder::new();
    folder.write("in/jobs.yaml", "- {command: physical, qubits: 9, toffoli: 9, hardware: lab.yaml}");
    folder.write("in/lab.yaml", "{name: lab, gate_ns: 9, measurement_ns: 9, error_rate: 1e-3, t_error_rate: 1e-3}");
    assert_eq!(folder.run("batch in/jobs.yaml").values()[0]["hardware"]["name"], "lab");
}

#[test]
fn a_wrong_file_runs_nothing_and_names_the_line() {
    for (jobs, message) in [
        ("- p: 5\n  polynomal: x", "line 2: unknown `count` key `polynomal`; did you mean `polynomial`?"),
        ("- {p: 5, polynomial: x}\n- command: cuont", "line 2: unknown command `cuont`; did you mean `count`?"),
        ("defaults:\n  budgte: 1\njobs: []", "line 2: unknown key `budgte`; did you mean `budget`?"),
        ("default: {}\njobs: []", "did you mean `defaults`?"),
        ("- {polynomial: x, p: }", "line 1: `p` has no value"),
        ("- {polynomial: x, p: 5", "not valid YAML"),
        ("- polynomial: x\n\n\tp: 5", "line 3: a tab"),
        ("jobs:\n  - polynomial: x\n  \tp: 5", "line 3: a tab"),
        ("", "empty"),
    ] {
        run(jobs).assert_refused(2, message);
    }
}

#[test]
fn bombs_are_refused() {
    let levels = (1..12).map(|level| format!("- &a{level} [{}]\n", format!("*a{},", level - 1).repeat(9)));
    run(format!("- &a0 x\n{}", levels.collect::<String>())).assert_refused(3, "10^7 nodes");
    for sweeps in ["p: 2..10^14", "p: 2..2e8", "p: 5, k: 1..1e12", "p: 2..1e6, k: 1..1e4, seed: 1..1e4"] {
        run(format!("- {{polynomial: x, {sweeps}}}")).assert_refused(3, "limit of 10^7");
    }
    run("[".repeat(50_000)).assert_refused(3, "nested");
    run("- ".repeat(50_000)).assert_refused(3, "nested");
    run("#".repeat(17 << 20)).assert_refused(3, "16 MiB");
}

/// Joins the shards' files, and has `--resume` sort them.
fn merged(folder: &Folder, parts: usize) -> String {
    folder.write("all", (1..=parts).map(|part| folder.read(&format!("part-{part}"))).collect::<String>());
    assert!(folder.run("batch jobs.yaml -o all --resume").err.contains("and ran 0"));
    folder.read("all")
}

#[test]
fn shards_together_equal_one_run() {
    let folder = with_jobs(CIRCLES);
    for part in 1..=3 {
        assert_eq!(folder.run(&format!("batch jobs.yaml --shard {part}/3 -o part-{part}")).text(), "");
    }
    assert_eq!(counts(&merged(&folder, 3)), circle_counts());
    assert_eq!(folder.run("batch jobs.yaml --shard 99/99").text(), "");
    for shard in ["0/3", "4/3", "1/0", "3"] {
        folder.run(&format!("batch jobs.yaml --shard {shard}")).assert_refused(2, "1/N to N/N");
    }
}

#[test]
#[ignore = "needs GNU parallel: make test-parallel"]
fn shards_run_under_gnu_parallel() {
    let folder = with_jobs(CIRCLES);
    let mut parallel = Command::new("parallel");
    parallel.args(["-q", ZETALIFT]).args("batch jobs.yaml --shard {}/4 -o part-{} --threads 1 ::: 1 2 3 4".split(' '));
    assert!(parallel.current_dir(&folder.0).status().unwrap().success());
    assert_eq!(counts(&merged(&folder, 4)), circle_counts());
}

#[test]
fn resuming_runs_only_what_is_missing() {
    let folder = with_jobs(CIRCLES);
    let whole = folder.run("batch jobs.yaml").out;
    let lines: Vec<_> = whole.lines().collect();
    let with_gap = format!("{}\r\n{}\r\n", lines[0], lines[9]);
    for (start, kept) in [(&whole[..3], 0), (&whole[..lines[0].len() + 30], 1), (lines[0], 1), (&with_gap, 2)] {
        folder.write("out", start);
        assert_eq!(folder.run("batch jobs.yaml -o out --resume").text(), "");
        let finished = folder.read("out");
        assert_eq!(counts(&finished), circle_counts());
        // A line holds its own running time, so one that was run again differs.
        assert!(start.lines().take(kept).all(|line| finished.contains(line)));
    }
}

#[test]
fn joined_parts_may_have_been_cut_anywhere() {
    let folder = with_jobs("- {polynomial: y = x², p: 3..13}");
    let whole = folder.run("batch jobs.yaml").out;
    let lines: Vec<_> = whole.split_inclusive('\n').map(str::as_bytes).collect();
    let inside_a_character = lines[1].iter().position(|byte| *byte == 0xb2).unwrap();
    for length in [1, 6, 7, 30, inside_a_character, lines[1].len() - 1] {
        folder.write(
            "all",
            [lines[0], &lines[1][..length], &lines[4][..3], lines[2], &lines[3][..length.min(40)]].concat(),
        );
        let ran = if length == lines[1].len() - 1 { "and ran 2" } else { "and ran 3" };
        let run = folder.run("batch jobs.yaml -o all --resume");
        assert!(run.err.contains(ran), "{run:?}");
        assert_eq!(counts(&folder.read("all")), ["3", "5", "7", "11", "13"]);
        assert!([0, 2].iter().all(|job| folder.read("all").contains(whole.lines().nth(*job).unwrap())));
    }
}

#[test]
fn resuming_runs_a_refused_job_again_once_its_advice_is_taken() {
    let jobs = "- {polynomial: x^3 + y^2, p: 101, method: brute}\n- {polynomial: x, p: 4}";
    let folder = with_jobs(jobs);
    assert_eq!(folder.run("batch jobs.yaml -o out --time-limit 1e-9").code, 1);
    assert!(folder.run("batch jobs.yaml -o out --time-limit 1e-9 --resume").err.contains("and ran 0"));
    assert!(folder.run("batch jobs.yaml -o out --resume").err.contains("and ran 1"));
    folder.write("jobs.yaml", jobs.replace("p: 4", "modulus: 4"));
    assert!(folder.run("batch jobs.yaml -o out --resume").err.contains("and ran 1"));
    assert_eq!(counts(&folder.read("out")), ["101", "1"]);
}

#[test]
fn an_earlier_file_of_results_is_moved_aside() {
    let folder = with_jobs(CIRCLES);
    for (old, aside) in [("first", "out.old"), ("second", "out.old2")] {
        folder.write("out", old);
        assert!(folder.run("batch jobs.yaml -o out").err.contains(aside));
        assert_eq!((folder.read(aside), counts(&folder.read("out"))), (old.into(), circle_counts()));
    }
}

#[test]
fn resuming_never_spoils_another_file() {
    let folder = with_jobs(CIRCLES);
    folder.run("batch jobs.yaml -o out").text();
    folder.write("other.yaml", CIRCLES.replace("= 1", "= 2"));
    folder.run("batch other.yaml -o out --resume").assert_refused(2, "job 1 had other input");
    folder.write("notes", "a note");
    folder.run("batch jobs.yaml -o notes --resume").assert_refused(2, "not a line of results");
    let respelt = folder.read("out").replace("{\"job\":1,", "{\"job\":1.0,");
    folder.write("respelt", &respelt);
    folder.run("batch jobs.yaml -o respelt --resume").assert_refused(2, "line 1: this is not a line of results");
    assert_eq!(folder.read("respelt"), respelt);
    folder.run("batch jobs.yaml -o jobs.yaml").assert_refused(2, "the jobs file itself");
    assert_eq!([folder.read("notes"), folder.read("jobs.yaml")], ["a note", CIRCLES]);
}

#[test]
fn a_killed_batch_is_finished() {
    let folder = with_jobs("- {polynomial: y = x^2, p: 7, seed: 1..3000}");
    folder.write("out", "");
    let mut first = folder.command("batch jobs.yaml -o out --resume").spawn().unwrap();
    while folder.read("out").is_empty() && first.try_wait().unwrap().is_none() {
        std::thread::sleep(Duration::from_millis(1));
    }
    first.kill().and_then(|()| first.wait()).unwrap();
    folder.run("batch jobs.yaml -o out --resume").text();
    assert_eq!(counts(&folder.read("out")), vec!["7"; 3000]);
}

#[test]
fn a_closed_pipe_ends_the_batch_quietly() {
    let folder = with_jobs("- {polynomial: x, p: 7, seed: 1..1e7}");
    let mut batch = folder.command("batch jobs.yaml").spawn().unwrap();
    BufReader::new(batch.stdout.take().unwrap()).read_line(&mut String::new()).unwrap();
    let output = batch.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

#[test]
fn a_default_output_asks_for_no_frontier() {
    let folder = Folder::new();
    let jobs = "{command: physical, qubits: 9, toffoli: 99}, {command: tree, polynomial: x^2, p: 3}";
    folder.write("jobs.yaml", format!("{{defaults: {{output: tree.dot}}, jobs: [{jobs}]}}"));
    assert!(!folder.run("batch jobs.yaml").text().contains("frontier"));
    assert!(folder.read("tree.dot").starts_with("digraph"));
}
