//! The contract of the command line: streams, exit codes, JSON keys and files.

#[path = "cli/advice.rs"]
mod advice;
mod binary;
#[path = "cli/machine.rs"]
mod machine;
#[path = "cli/pastes.rs"]
mod pastes;

use binary::{Folder, Run};
use serde_json::Value;

fn run(line: &str) -> Run {
    Folder::new().run(line)
}

fn json(line: &str) -> Value {
    serde_json::from_str(run(&format!("{line} --json")).text()).unwrap()
}

fn assert_keys(object: &Value, keys: &str) {
    for key in keys.split(' ') {
        assert!(object.get(key).is_some(), "{key} is missing from {object}");
    }
}

#[test]
fn a_named_curve_stands_for_its_equation_and_prime() {
    let spelt = "'y^2 = x^3 + 7' -p 2^256-2^32-977";
    for (command, key) in [("count -k 2", "count"), ("lpoly", "lpoly"), ("igusa", "zeta"), ("estimate", "logical")] {
        let named = json(&format!("{command} --curve SECP256K1"));
        assert!(!named[key].is_null() && named[key] == json(&format!("{command} {spelt}"))[key], "{command}");
    }
    run("count --curve secp256k").assert_refused(2, "did you mean `secp256k1`?");
    for clash in ["count -p 7", "count x", "count --modulus 6", "estimate --genus 2", "validate --genus 1"] {
        run(&format!("{clash} --curve P-256")).assert_refused(2, "cannot be used with");
    }
    run("count --curve Gaudry-Schost").assert_refused(3, "below 2^52");
}

#[test]
fn count_prints_the_number_alone() {
    for (arguments, expected) in [
        ("'x^2 = 1' -p 2 -k 5", "4"),
        ("'x^2 = 1' -p 2 -k 0", "1"),
        ("'x^2 = 1' -p 5 --vars x,y", "10"),
        ("'x^2 = 1' --modulus 2^3*15", "16"),
        ("'x^2 = 1' --modulus 120 --method brute", "16"),
        ("-x^2+1 -p 5", "2"),
        ("-p5 -k2 -x^2", "5"),
        ("-p 5 -k 2 -p*x", "5"),
        ("-k^2+1 -p=5", "2"),
        ("-p 5 -- -1", "0"),
        ("'y = x^2' -p nextprime(2^32)", "4294967311"),
        ("x --modulus (2^127-1)*(2^521-1)^2", "1"),
    ] {
        let run = run(&format!("count {arguments}"));
        assert_eq!((run.text(), run.err.as_str()), (expected, ""), "{arguments}");
    }
}

#[test]
fn a_polynomial_may_come_from_standard_input() {
    let saved: Vec<_> = "\u{feff}x² +\r\n y² = 1;\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(Folder::new().run_with_input("count - -p 7", &saved).text(), "8");
}

#[test]
fn lost_superscripts_get_a_warning() {
    assert!(run("count 'y2 = x3 + x' -p 3 --method brute").err.contains("x and x3 are different variables"));
}

#[test]
fn refusals_name_the_cause_and_keep_the_exit_codes() {
    for (line, code, cause) in [
        ("count x -p 91", 2, "91 = 7·13 is not prime; use --modulus 91"),
        ("count 'y^2 = x^3 +* 1' -p 7", 2, "\n             ^"),
        ("count y^2 = x^3 -p 7", 2, "in quotes"),
        ("count x -p 7 -k -1", 2, "negative"),
        ("count x", 2, "--modulus"),
        ("count x -p 7 --modulus 7", 2, "cannot be used with"),
        ("count x --modulus 0", 2, "modulus"),
        ("count x -p 7 --threads 0", 2, "at least one thread"),
        ("count x -p 7 --memory lots", 2, "500MB"),
        ("count x -p 9^9^9^9", 3, "2^24 bits"),
        ("count x -p 7 -k 10^12", 3, "2^24"),
        ("count x -p 7 -k 10^99", 3, "limit"),
        ("count (x+y+1)^99999 -p 7", 3, "10,000"),
        ("count 'y^2 = x^5 + 3x + 1' -p 2^127-1", 3, "years"),
        ("quantum 'xyz = 1' -p 7", 3, "two variables"),
        ("physical --qubits 9 --toffoli 9 --budget 1", 2, "--budget"),
        ("physical --qubits 9 --toffoli 9 --hardware gate_ns_e5", 2, "gate_ns_e4"),
        ("estimate --genus 2", 2, "--bits"),
        ("compare --genus 2 --bits 64..32", 2, "empty"),
        ("compare --genus 2 --bits 32..64 -o plot.pdf", 2, ".svg, .png or .csv"),
        ("tree x^2 -p 3 -o no/tree.svg", 2, "no folder"),
        ("batch missing.yaml", 2, "cannot read missing.yaml"),
    ] {
        run(line).assert_refused(code, cause);
    }
}

#[test]
fn json_has_the_promised_keys() {
    let curve = "'y^2 = x^3 + x + 1' -p 5";
    for (line, keys) in [
        (format!("count {curve}"), "count p k variables methods tree_nodes seconds"),
        (format!("tree {curve} -k 2"), "count nodes"),
        (format!("igusa {curve}"), "numerator denominator poincare zeta poles"),
        (format!("lpoly {curve}"), "genus lpoly jacobian_order"),
        (format!("quantum {curve} --seed 1"), "mode genus count field_count hensel_factor orders confidence logical"),
        (format!("export {curve} -o out"), "polynomial p k format circuits"),
        ("validate 'y^2 = x^3 + x + 1' --primes 5..7 --seed 1".into(), "passed failed skipped rows"),
    ] {
        assert_keys(&json(&line), keys);
    }
}

#[test]
fn an_estimate_is_the_physical_cost_of_its_logical_counts() {
    let estimate = json("estimate --genus 1 --bits 32 --hardware gate_us_e4 --budget 0.01");
    assert_keys(&estimate, "genus logical addition physical assumptions");
    let [qubits, toffoli, rotations, measurements] =
        ["qubits", "toffoli", "rotations", "measurements"].map(|key| estimate["logical"][key].as_str().unwrap());
    let physical = json(&format!(
        "physical --qubits {qubits} --toffoli {toffoli} --rotations {rotations} --measurements {measurements} \
         --hardware gate_us_e4 --budget 0.01"
    ));
    assert_keys(&physical, "code_distance physical_qubits algorithm_qubits factory_qubits seconds");
    assert_eq!(physical, estimate["physical"]);
    let counts = &run("estimate --genus 1 --bits 32 --logical-counts").values()[0];
    assert_eq!([&counts["numQubits"], &counts["cczCount"]].map(Value::to_string), [qubits, toffoli]);
}

#[test]
fn a_seed_fixes_the_output_whatever_the_threads() {
    let on = |threads| json(&format!("quantum 'y^2 = x^3 - x' -p 13 --seed 4 --threads {threads}"));
    let [one, three] = [1, 3].map(on);
    assert_eq!([&one["orders"], &one["logical"]], [&three["orders"], &three["logical"]]);
}

#[test]
fn a_file_takes_its_format_from_its_name() {
    let folder = Folder::new();
    for (name, start) in [("tree.svg", "<svg"), ("tree.dot", "digraph")] {
        assert_eq!(folder.run(&format!("tree 'y^2 = x^3' -p 5 -k 7 -o {name}")).text(), "");
        assert!(folder.read(name).contains(start));
    }
}

#[test]
#[cfg(unix)]
fn output_to_a_descriptor_follows_what_it_holds() {
    let folder = Folder::new();
    folder.write("jobs.yaml", "- {polynomial: x, p: 5}");
    for (line, start) in [("tree x^2 -p 3 --format dot", "digraph"), ("batch jobs.yaml", "{\"job\":1")] {
        folder.write("log", "earlier\n");
        let log = std::fs::File::options().append(true).open(folder.0.path().join("log")).unwrap();
        assert!(folder.command(&format!("{line} -o /dev/stdout")).stdout(log).output().unwrap().status.success());
        assert!(folder.read("log").starts_with(&format!("earlier\n{start}")));
    }
}

#[test]
fn a_request_reports_its_warnings_and_stops_when_cancelled() {
    use std::sync::Arc;
    use std::sync::atomic::{AtomicBool, Ordering};
    use zetalift::{ErrorKind, Request, Settings};

    let mut settings = Settings::default();
    let report = Request::new("count", [("polynomial", "x + X"), ("prime", "5")]).unwrap().run(&settings).unwrap();
    assert!(report.warnings().len() == 1 && report.to_json().unwrap().contains("\"warnings\":["));
    let flag = Arc::new(AtomicBool::new(false));
    settings.cancel_when(flag.clone());
    settings.on_progress(move |_, _| flag.store(true, Ordering::Relaxed));
    let long = [("polynomial", "x^3 + y^2 + z^5"), ("p", "1009"), ("method", "brute"), ("time_limit", "1e30")];
    assert_eq!(Request::new("count", long).unwrap().run(&settings).unwrap_err().kind(), ErrorKind::Cancelled);
}

/// Each would take hours, inside one step that was admitted as a whole.
#[test]
fn finding_roots_stops_when_cancelled() {
    use std::sync::Arc;
    use std::sync::atomic::{AtomicBool, Ordering};
    use zetalift::{ErrorKind, Request, Settings};

    for polynomial in ["x^9000 - 2x + 5", "y^2 = x^9000 - 2x^4001 + x + 5"] {
        let (flag, mut settings) = (Arc::new(AtomicBool::new(false)), Settings::default());
        settings.cancel_when(flag.clone());
        std::thread::spawn(move || {
            std::thread::sleep(std::time::Duration::from_millis(500));
            flag.store(true, Ordering::Relaxed);
        });
        let long = [("polynomial", polynomial), ("p", "2^4423-1"), ("k", "2"), ("time_limit", "1e30")];
        assert_eq!(Request::new("count", long).unwrap().run(&settings).unwrap_err().kind(), ErrorKind::Cancelled);
    }
}

#[test]
fn the_crossover_separates_the_rows_that_each_side_wins() {
    let comparison = json("compare --genus 2 --bits 16..128 --measure 0.3");
    let (crossover, rows) = (comparison["crossover_bits"].as_u64().unwrap(), comparison["rows"].as_array().unwrap());
    for row in rows {
        assert_keys(row, "genus classical_method logical_qubits toffoli physical_qubits");
        let quantum_wins = row["quantum_seconds"].as_f64() < row["classical_seconds"].as_f64();
        assert_eq!(quantum_wins, row["bits"].as_u64().unwrap() >= crossover, "{row}");
    }
    let ends = [&rows[0], &rows[rows.len() - 1]].map(|row| (row["bits"].as_u64(), row["classical_measured"].as_bool()));
    assert_eq!(ends, [(Some(16), Some(true)), (Some(128), Some(false))]);
}

#[test]
fn genus_one_has_no_crossover_against_sea() {
    let comparison = json("compare --genus 1 --bits 192..256 --measure 0.1");
    let last = comparison["rows"].as_array().unwrap().last().unwrap();
    assert!(last["quantum_seconds"].as_f64() > last["classical_seconds"].as_f64());
    assert!(last["sea_seconds"].as_f64().unwrap() < last["quantum_seconds"].as_f64().unwrap());
    assert_eq!(comparison["crossover_bits"], Value::Null);
}

#[test]
fn the_users_text_stays_text_in_plots_and_tables() {
    let folder = Folder::new();
    folder.write("h.yaml", "{name: <b>&, gate_ns: 9, measurement_ns: 9, error_rate: 1e-3, t_error_rate: 1e-3}");
    let line = "compare '-y^2 + x^3 + x + 1' --bits 20 -k 1..100 --hardware h.yaml -o c.svg -o c.csv -o c.png";
    folder.run(line).text();
    assert!(folder.read("c.svg").contains("&lt;b&gt;&amp;"));
    assert!(folder.read("c.csv").ends_with(",\"'-y^2 + x^3 + x + 1\"\n"));
    assert!(std::fs::read(folder.0.path().join("c.png")).unwrap().starts_with(b"\x89PNG"));
}

#[test]
fn a_closed_pipe_is_no_error() {
    let folder = Folder::new();
    for line in ["count y=x -p 7 -k 1e6", "man", "completions bash"] {
        let mut child = folder.command(line).spawn().unwrap();
        drop(child.stdout.take());
        let output = child.wait_with_output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{line}");
    }
}

#[test]
fn every_command_has_an_example_and_is_in_the_manuals() {
    let (man, completions) = (run("man"), run("completions zsh"));
    let commands = "count tree igusa lpoly quantum estimate physical compare export decode validate batch";
    for command in commands.split(' ') {
        let (example, help) = (format!("  zetalift {command} "), run(&format!("{command} --help")));
        assert!(help.text().contains(&example) && man.text().contains(&example), "{command}");
        assert!(completions.text().contains(&format!("({command})")));
        let words = help.text().split(|c: char| !c.is_alphanumeric() && c != '-');
        for flag in words.filter(|word| word.starts_with("--") && *word != "--help") {
            assert!(include_str!("../docs/commands.md").contains(flag), "docs/commands.md lacks {flag}");
        }
    }
}

#[test]
fn an_estimate_shows_every_architecture_and_draws_its_frontier() {
    let folder = Folder::new();
    let line = "estimate --genus 1 --bits 64 --architecture cultivation --max-seconds 1h --frontier --json";
    let estimate: Value = serde_json::from_str(folder.run(&format!("{line} -o f.svg -o f.csv")).text()).unwrap();
    assert_keys(&estimate["architectures"], "beverland gidney-fowler cultivation");
    assert_eq!(estimate["physical"], estimate["architectures"]["cultivation"]);
    assert_eq!(estimate["physical"], estimate["frontier"][0]);
    assert_eq!(folder.read("f.csv").lines().count(), 1 + estimate["frontier"].as_array().unwrap().len());
    assert!(folder.read("f.svg").contains(">gidney-fowler</text>"));
}

#[test]
fn in_genus_two_the_best_classical_time_is_gaudry_and_schosts_once_ours_is_slower() {
    let folder = Folder::new();
    folder.write("first.json", folder.run("compare --genus 2 --bits 16..20 --measure 0.2 --json").text());
    let line = "compare --genus 2 --bits 82..128 --timings first.json --hardware gate_us_e3 --json";
    let comparison: Value = serde_json::from_str(folder.run(line).text()).unwrap();
    assert_eq!(comparison["timings"], serde_json::from_str::<Value>(&folder.read("first.json")).unwrap()["timings"]);
    let rows = comparison["rows"].as_array().unwrap();
    let (last, week) = (&rows[rows.len() - 1], 7.0 * 86_400.0);
    assert_eq!(rows[0]["gaudry_schost_seconds"], week);
    assert!(last["best_classical_method"].as_str().unwrap().starts_with("Gaudry"));
    assert!(last["best_classical_seconds"].as_f64().unwrap() < 52.0 * week);
    assert!(last["classical_passes_seconds"].as_f64() > last["classical_seconds"].as_f64());
    assert_keys(&last["architectures"], "beverland gidney-fowler cultivation");
}
