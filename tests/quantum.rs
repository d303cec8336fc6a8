//! `quantum` and `validate`, against tables and enumeration.

mod common;
#[path = "quantum/singular.rs"]
mod singular;

use std::time::{Duration, Instant};

use serde_json::json;
use zetalift::{
    ErrorKind, Integer, Polynomial, Prime, Profile, QuantumMode, QuantumOptions, QuantumReport, ReportMode, Result,
    ValidateOptions, ValidateReport, ValidateStatus, parse_number, quantum, validate,
};

fn options(mode: QuantumMode, seed: u64) -> QuantumOptions {
    let mut options = QuantumOptions::default();
    options.mode = mode;
    options.settings.seed = Some(seed);
    options
}

fn run(text: &str, p: &str, k: u64, options: &QuantumOptions) -> Result<QuantumReport> {
    let p = Prime::new(parse_number(p)?)?;
    quantum(&Polynomial::parse(text, &p)?, &p, k, options)
}

fn simulate(text: &str, p: &str, k: u64) -> Result<QuantumReport> {
    run(text, p, k, &options(QuantumMode::Simulate, 1))
}

fn enumerate(modulus: i64, value: impl Fn(i64, i64) -> i64) -> usize {
    (0..modulus).map(|x| (0..modulus).filter(|y| value(x, *y) % modulus == 0).count()).sum()
}

/// Simulates the rows of the table that `chosen` takes, given their genus and prime.
fn check_table(chosen: impl Fn(u32, u32) -> bool) {
    let mut rows = common::table("smooth_curves");
    rows.retain(|row| chosen(row["genus"].parse().unwrap(), row["p"].parse().unwrap()));
    assert!(!rows.is_empty());
    for row in rows {
        let start = Instant::now();
        let report = simulate(&row["polynomial"], &row["p"], 1).unwrap_or_else(|error| panic!("{row:?}: {error}"));
        let groups: Vec<_> = report.orders.iter().map(|found| format!("{} {}", found.group, found.order)).collect();
        let (runs, time) = (report.logical.runs, start.elapsed());
        println!("{} mod {}: {groups:?}, {runs} runs, {time:.1?}", row["polynomial"], row["p"]);
        assert_eq!(report.genus.to_string(), row["genus"]);
        assert_eq!(report.count.unwrap().to_string(), row["affine_count"], "{row:?}");
        assert_eq!(report.orders[0].order.to_string(), row["jacobian_order"], "{row:?}");
    }
}

#[test]
fn the_curves_of_genus_one_in_the_table_are_right() {
    check_table(|genus, _| genus == 1);
}

#[test]
fn the_small_curves_of_higher_genus_in_the_table_are_right() {
    check_table(|genus, p| (genus == 2 && p <= 13) || (genus == 3 && p == 2));
}

#[test]
#[ignore = "takes minutes; make quantum-table"]
fn the_whole_table_is_right() {
    check_table(|_, _| true);
}

fn check_groups_that_are_never_cyclic(seeds: u64) {
    for p in [7, 13, 17] {
        let expected = enumerate(p, |x, y| y * y - x * x * x + x);
        for seed in 0..seeds {
            let report = run("y^2 = x^3 - x", &p.to_string(), 1, &options(QuantumMode::Simulate, seed)).unwrap();
            assert_eq!(report.count.unwrap(), expected, "p = {p}, seed {seed}");
        }
    }
}

#[test]
fn groups_that_are_never_cyclic_are_right() {
    check_groups_that_are_never_cyclic(40);
}

#[test]
#[ignore = "a longer run of the test above; make validate-curves"]
fn groups_that_are_never_cyclic_are_right_on_hundreds_of_seeds() {
    check_groups_that_are_never_cyclic(200);
}

#[test]
fn hensel_lifting_matches_enumeration() {
    for (p, k) in [(2i64, 5), (3, 4), (7, 2), (7, 0)] {
        let expected = enumerate(p.pow(k), |x, y| y * y + x * y - x * x * x - 1);
        for profile in [Profile::Fast, Profile::Narrow] {
            let mut options = options(QuantumMode::Auto, 2);
            options.profile = profile;
            let report = run("y^2 + x*y = x^3 + 1", &p.to_string(), k.into(), &options).unwrap();
            assert_eq!(report.count.unwrap(), expected, "{p}^{k}");
        }
    }
}

#[test]
fn genus_zero_needs_no_circuit() {
    for (text, p, expected) in [
        ("x^2 + y^2 = 1", 7, enumerate(49, |x, y| x * x + y * y - 1)),
        ("x^2 + y^2 = 1", 5, enumerate(25, |x, y| x * x + y * y - 1)),
        ("y = x^5 + x", 5, 25),
    ] {
        let report = simulate(text, &p.to_string(), 2).unwrap();
        assert_eq!((report.count.unwrap(), report.confidence), (expected.into(), 1.0));
        assert_eq!((report.logical.runs, report.orders.len()), (0, 0));
    }
    let p = (Integer::from(1) << 127u32) - 1u32;
    assert_eq!(simulate("x^2 + y^2 = 1", &p.to_string(), 1).unwrap().count.unwrap(), p + 1u32);
}

#[test]
fn the_report_has_the_promised_keys() {
    let report = simulate("y^2 = x^3 + x + 1", "11", 3).unwrap();
    let object = serde_json::to_value(&report).unwrap();
    for (key, expected) in [
        ("mode", json!("simulated")),
        ("genus", json!(1)),
        ("count", json!("1573")),
        ("field_count", json!("13")),
        ("hensel_factor", json!("121")),
        ("orders", json!([{"group": "J(F_p)", "degree": 1, "order": "14"}])),
        ("confidence", json!(0.999_999)),
    ] {
        assert_eq!(object[key], expected);
    }
    assert!(report.logical.toffoli > 0 && object["physical"]["code_distance"].is_number());
    assert!(report.to_string().contains("Order of J(F_p)  14"), "{report}");
}

#[test]
fn a_seed_repeats_a_run_on_any_number_of_threads() {
    let on = |threads, seed| {
        let mut options = options(QuantumMode::Simulate, seed);
        options.settings.threads = Some(threads);
        serde_json::to_value(run("y^2 = x^3 - x", "101", 1, &options).unwrap()).unwrap()
    };
    let reports: Vec<_> = (0..4).map(|seed| on(1, seed)).collect();
    assert_eq!(reports, (0..4).map(|seed| on(3, seed)).collect::<Vec<_>>());
    assert!(reports.iter().any(|report| *report != reports[0]));
}

#[test]
fn a_run_past_a_limit_is_estimated_or_refused() {
    let (mut short, mut small) = (options(QuantumMode::Auto, 0), options(QuantumMode::Auto, 0));
    short.settings.time_limit = Duration::from_secs(1);
    small.settings.memory = 20_000_000;
    for (text, p, mut options) in [
        ("y^2 = x^3 + 7", "2^255-19", options(QuantumMode::Auto, 0)),
        ("y^2 = x^5 + 3x + 1", "1000003", options(QuantumMode::Auto, 0)),
        ("y^2 = x^3 + 7", "nextprime(2^22)", short),
        ("y^2 = x^3 + 7", "nextprime(2^22)", small),
    ] {
        let report = run(text, p, 2, &options).unwrap();
        assert_eq!((report.mode, &report.count, &report.field_count), (ReportMode::Estimated, &None, &None));
        assert!(report.logical.toffoli > 0 && report.physical.is_some() && report.confidence == 0.99);
        options.mode = QuantumMode::Simulate;
        assert_eq!(run(text, p, 2, &options).unwrap_err().kind(), ErrorKind::Limit);
    }
}

#[test]
fn curves_outside_the_method_are_refused_with_the_cause() {
    for (text, p, cause) in [
        ("y^5 + x*y^4 + x^2*y + x^5 + x + 1", "7", "no smooth model"),
        ("(y^2 - x^3 - x - 1)^2 = 7x", "7", "repeated component"),
        ("x*y*z = 1", "7", "two variables"),
        ("x^4 + y^4 + 1", "5", "rational point"),
    ] {
        let error = simulate(text, p, 3).unwrap_err();
        assert!(error.exit_code() == 3 && error.to_string().contains(cause), "{text}: {error}");
    }
    let mut options = QuantumOptions::default();
    options.failure = Some(1.0);
    assert_eq!(run("y^2 = x^3 + 1", "7", 1, &options).unwrap_err().kind(), ErrorKind::Input);
}

fn validate_random(genus: usize, primes: (u32, u32), curves: usize, k: u64) -> ValidateReport {
    let mut options = ValidateOptions::default();
    (options.genus, options.curves, options.settings.seed) = (Some(genus), Some(curves), Some(4));
    let report = validate(None, primes.0.into()..=primes.1.into(), k, &options).unwrap();
    assert_eq!(report.failed, 0, "{report}");
    for row in report.rows.iter().filter(|row| row.status == ValidateStatus::Skipped) {
        assert!(row.reason.as_ref().unwrap().contains("rational point"), "{report}");
    }
    report
}

#[test]
fn validate_passes_a_few_random_curves() {
    assert_eq!(validate_random(0, (2, 7), 2, 2).passed, 8);
    assert_eq!(validate_random(1, (2, 13), 6, 2).passed, 36);
    assert!(validate_random(2, (2, 7), 2, 2).passed >= 6);
}

#[test]
#[ignore = "takes minutes; make validate-curves"]
fn validate_passes_hundreds_of_random_curves() {
    let mut passed = 0;
    for (genus, primes, curves) in [(1, (2, 47), 15), (2, (2, 13), 20), (3, (2, 3), 12), (3, (5, 5), 4)] {
        let start = Instant::now();
        let report = validate_random(genus, primes, curves, 2);
        let runs: u64 = report.rows.iter().map(|row| row.runs).sum();
        let (right, refused, time) = (report.passed, report.skipped, start.elapsed());
        println!("genus {genus}, p in {primes:?}: {right} right, {refused} refused, {runs} runs, {time:.0?}");
        passed += report.passed;
    }
    assert!(passed >= 300);
}

#[test]
fn validate_takes_singular_primes_and_skips_large_ones_with_the_reason() {
    let check = |text, first: u64, last: u64| validate(Some(text), first.into()..=last.into(), 1, &Default::default());
    // The discriminant is −16·31.
    let report = check("y^2 = x^3 + x + 1", 29, 37).unwrap();
    assert_eq!((report.passed, report.failed, report.skipped), (3, 0, 0));
    assert_eq!(report.rows[1].quantum.clone().unwrap(), enumerate(31, |x, y| y * y - x * x * x - x - 1));

    let report = check("y^2 = x^3 + x + 1", 1 << 40, (1 << 40) + 15).unwrap();
    assert!(report.skipped == 1 && report.rows[0].reason.as_ref().unwrap().contains("past --"), "{report}");
    assert_eq!(check("y^2 = x^3 + x/5 + p + 1", 3, 7).unwrap().rows[1].status, ValidateStatus::Skipped);

    for (text, first, last, code) in [("y^2 = x^", 2, 99, 2), ("y^2 = x^3 + 1", 24, 28, 2), ("y = x", 2, u64::MAX, 3)] {
        assert_eq!(check(text, first, last).unwrap_err().exit_code(), code, "{text}");
    }
}
