//! Feeds mutated input to the parser and to each file reader. None may panic, and the slowest input is shown.
//!
//! `cargo test` tries a fixed few thousand inputs. `make fuzz` goes on for FUZZ_SECONDS, from a fresh seed.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;
use std::time::{Duration, Instant};

use rand::rngs::ChaCha8Rng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use serde_json::json;
use zetalift::{
    Batch, BatchOptions, CompareOptions, Curves, DecodeOptions, ErrorKind, ExportOptions, Hardware, LogicalCounts,
    PhysicalOptions, Polynomial, Prime, Timings, compare, decode, decode_rounds, export, parse_number, physical,
};

const FIXED_ROUNDS: usize = 2000;
const MAX_CORPUS: usize = 2000;

const EXPRESSION_PIECES: &str = "x y p e 0 1 9 99 0x _ . , ; ^ ** * / + - = ( ) [ ] { } ² ⁻ ₁ − · \u{a0} \u{200b} 𝑥 \
    \\ \\frac \\cdot \\left \\\n \n $ nextprime( Eq( eq 1e 1e9 2^64 ^-1 ^0 /0";
const FILE_PIECES: &str = "- : , [ ] { } \" ' # & * &a *a <<: ! !!str | > ? --- ... .. ~ null true \n \r \t \0 \u{feff} \
    0 1 -1 9e99 1e-300 0.00999 2^64 18446744073709551615 4294967296 p k command vars defaults jobs";

fn mutate(input: &mut Vec<u8>, corpus: &[Vec<u8>], pieces: &[&str], random: &mut ChaCha8Rng) {
    let span = |length: usize, random: &mut ChaCha8Rng| {
        let start = random.random_range(0..=length);
        start..length.min(start + [0, 1, 2, 4, 30].choose(random).unwrap())
    };
    let place = span(input.len(), random);
    let replacement = match random.random_range(0..12) {
        0 => vec![random.random()],
        1 | 2 => Vec::new(),
        3 => input[place.clone()].repeat(*[2, 3, 40, 300].choose(random).unwrap()),
        4 | 5 => corpus.choose(random).map(|other| other[span(other.len(), random)].to_vec()).unwrap(),
        6 => vec![random.random_range(b' '..=b'~')],
        7 => vec![random.random_range(b'0'..=b'9')],
        _ => pieces.choose(random).unwrap().as_bytes().into(),
    };
    input.splice(place, replacement);
}

/// `accepts` tries one input. Those that it accepts are mutated further.
fn fuzz(name: &str, samples: &[&[u8]], pieces: &str, accepts: impl Fn(&[u8]) -> bool) {
    let limit = std::env::var("FUZZ_SECONDS").ok().map(|seconds| Duration::from_secs(seconds.parse().unwrap()));
    let mut random = ChaCha8Rng::seed_from_u64(if limit.is_some() { rand::random() } else { 8 });
    let pieces: Vec<_> = pieces.split(' ').chain([" "]).collect();
    let mut corpus: Vec<Vec<u8>> = samples.iter().map(|sample| sample.to_vec()).collect();
    assert!(samples.iter().all(|sample| accepts(sample)));
    let (start, mut tried, mut accepted, mut slowest) = (Instant::now(), 0, 0, (Duration::ZERO, String::new()));
    while limit.map_or(tried < FIXED_ROUNDS, |limit| start.elapsed() < limit) {
        let parents = if random.random_bool(0.3) { &corpus[..samples.len()] } else { &corpus };
        let mut input = parents.choose(&mut random).unwrap().clone();
        (0..random.random_range(1..4)).for_each(|_| mutate(&mut input, &corpus, &pieces, &mut random));
        let (began, shown) = (Instant::now(), || format!("{:?}", String::from_utf8_lossy(&input)));
        let verdict = catch_unwind(AssertUnwindSafe(|| accepts(&input)));
        let (is_accepted, time) =
            (verdict.unwrap_or_else(|_| panic!("{name} panicked on {}", shown())), began.elapsed());
        if time > slowest.0 {
            slowest = (time, shown());
        }
        (tried, accepted) = (tried + 1, accepted + usize::from(is_accepted));
        if is_accepted && input.len() < 4000 && (limit.is_none() || time < Duration::from_millis(5)) {
            corpus.push(input);
            if corpus.len() > MAX_CORPUS {
                corpus.swap_remove(random.random_range(samples.len()..MAX_CORPUS));
            }
        }
    }
    println!("{name}: {tried} inputs, {accepted} accepted; the slowest took {:?}: {:.300}", slowest.0, slowest.1);
}

/// As [`fuzz`], for a reader of files.
fn fuzz_file(name: &str, samples: &[&[u8]], accepts: impl Fn(&Path) -> bool) {
    let file = tempfile::NamedTempFile::new().unwrap();
    fuzz(name, samples, FILE_PIECES, |input| {
        std::fs::write(&file, input).unwrap();
        accepts(file.path())
    });
}

#[test]
fn polynomials_and_numbers() {
    let samples = [
        "y^2 = x^3 + 2x + p;",
        "Y² == X³ − 2·X + 0x5a",
        "x_1^{3} + 3 \\cdot \\frac{x_2}{4}",
        "Eq(2(x+1)(x-y)**2, x/4)",
        "nextprime(32) - 1_000 + 1.5e1",
        "$E/\\mathbb{F}_{7}: y² ≡ x³ + 1 \\pmod{p}$, p = 7",
        "E = EllipticCurve(GF(7), [Mod(1, 7), 3]) over Z/7Z",
        "[[0, 1, 1], [1]] in 𝔽₇",
        "y2 = fa x2 + 7BD4 + 2 (3)",
    ];
    let p = Prime::new(7).unwrap();
    fuzz("expressions", &samples.map(str::as_bytes), EXPRESSION_PIECES, |input| {
        let text = String::from_utf8_lossy(input);
        // A search for a prime of thousands of bits takes seconds, and would use up the run.
        if text.contains("nextprime") && ["^", "**", "²", "e9", "e3"].iter().any(|power| text.contains(power)) {
            return false;
        }
        let (number, polynomial) = (parse_number(&text), Polynomial::parse(&text, &p));
        let Ok(polynomial) = polynomial else { return false };
        let printed = polynomial.to_string();
        assert!(number.ok().is_none_or(|number| number.to_string() == printed));
        if printed.len() < 100_000 {
            let variables: Vec<_> = polynomial.variables().iter().map(String::as_str).collect();
            assert_eq!(Polynomial::parse_over(&printed, &p, &variables).unwrap().to_string(), printed);
        }
        true
    });
}

#[test]
fn hardware_files() {
    let flow = "\u{feff}{gate_ns: 2^4, measurement_ns: 1e3, error_rate: 1/5000, t_error_rate: .02}";
    let wide: Vec<_> = flow.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let samples: [&[u8]; 3] = [include_bytes!("../estimates/hardware/gate_ns_e3.yaml"), flow.as_bytes(), &wide];
    fuzz_file("hardware", &samples, |path| {
        let Ok(hardware) = Hardware::load(path) else { return false };
        let mut options = PhysicalOptions::default();
        options.hardware = hardware;
        for counts in [LogicalCounts::new(2, 3), LogicalCounts::new(3000, 10u64.pow(10))] {
            let cost = physical(&counts, &options).ok();
            assert!(cost.is_none_or(|cost| cost.seconds.is_finite() && cost.factory_qubits > 0));
        }
        true
    });
}

fn quick_batches() -> BatchOptions {
    let mut options = BatchOptions::default();
    options.settings.time_limit = Duration::from_millis(50);
    options
}

#[test]
fn jobs_files() {
    let samples = [
        "defaults: {command: count, k: 3}\njobs:\n  - {polynomial: \"y^2 = x^5 + 3x + 1\", p: [101, 5..9]}\n",
        "- &a\n  polynomial: x^2 # a comment\n  modulus: 12\n  vars: [x, y]\n- {<<: *a, modulus: 1..3, method: brute}\n",
        "[{command: physical, qubits: 5, toffoli: 1e3, budget: 0.1}, {command: [tree, igusa], p: 3, polynomial: x^2}]",
    ];
    let mut options = quick_batches();
    options.shard = "1/3".parse().unwrap();
    fuzz_file("jobs", &samples.map(str::as_bytes), |path| {
        let Ok(batch) = Batch::load(path, &options) else { return false };
        // A job with the key `o` or `output` would write a file.
        let text = String::from_utf8_lossy(&std::fs::read(path).unwrap()).into_owned();
        if batch.job_count() < 20
            && !text.split(|c: char| !c.is_alphabetic()).any(|word| ["o", "output"].contains(&word))
        {
            let mut lines = Vec::new();
            batch.run(&mut lines, &options).unwrap();
            for line in String::from_utf8(lines).unwrap().lines() {
                assert!(serde_json::from_str::<serde_json::Value>(line).unwrap()["exit_code"] != 1, "{line}");
            }
        }
        true
    });
}

#[test]
fn batch_results() {
    let mut options = quick_batches();
    options.resume = true;
    let batch = Batch::from_yaml("- {polynomial: x, p: [2, 3, 4]}", &options).unwrap();
    let sample = "{\"job\":1,\"count\":\"1\",\"input\":{\"command\":\"count\",\"polynomial\":\"x\",\"p\":\"2\"}}\n\
                  {\"job\":3,\"error\":\"4 is not prime\"}\n{\"job\":2,\"cou";
    fuzz_file("batch results", &[sample.as_bytes()], |path| {
        let is_finished = batch.run_to_file(path, &options).is_ok();
        assert!(!is_finished || batch.run_to_file(path, &options).unwrap().kept == 3);
        is_finished
    });
}

/// Exports a small curve, and returns the folder and results of the right shape, as a list and as a map of counts.
fn exported() -> (tempfile::TempDir, [String; 2]) {
    let (folder, p) = (tempfile::tempdir().unwrap(), Prime::new(3).unwrap());
    let mut options = ExportOptions::default();
    options.failure = 0.5;
    let manifest = export(&Polynomial::parse("y^2 = x^3 + x", &p).unwrap(), &p, 2, folder.path(), &options).unwrap();
    let circuit = &serde_json::to_value(manifest).unwrap()["circuits"][0];
    let [bits, shots] = ["bits", "shots"].map(|key| circuit[key].as_u64().unwrap() as usize);
    let (file, shot) = (circuit["file"].as_str().unwrap(), "0".repeat(bits));
    let results = [json!({file: vec![&shot; shots]}), json!({file: {&shot: shots}})];
    (folder, results.map(|results| results.to_string()))
}

/// Whether the files were read, even if their bits then fit no group order.
fn decodes(folder: &Path, results: &Path) -> bool {
    decode(folder, results, &DecodeOptions::default()).err().is_none_or(|error| error.kind() == ErrorKind::Check)
}

#[test]
fn measured_results() {
    let (folder, results) = exported();
    fuzz_file("measured results", &results.each_ref().map(String::as_bytes), |path| decodes(folder.path(), path));
}

#[test]
fn manifests() {
    let (folder, [results, _]) = exported();
    let [manifest_path, results_path] = ["manifest.json", "results.json"].map(|name| folder.path().join(name));
    std::fs::write(&results_path, results).unwrap();
    let mut sample = std::fs::read(&manifest_path).unwrap();
    sample.retain(|byte| !byte.is_ascii_whitespace());
    fuzz("manifests", &[&sample], FILE_PIECES, |input| {
        std::fs::write(&manifest_path, input).unwrap();
        decodes(folder.path(), &results_path)
    });
}

/// Mutates one file of the stored export in two steps, and decodes both steps.
fn fuzz_two_steps(name: &str, file: &str) {
    let (stored, copy) = (Path::new("tests/data/export-v2"), tempfile::tempdir().unwrap());
    let rounds = ["step-1", "step-2"].map(|step| {
        let folder = copy.path().join(step);
        std::fs::create_dir(&folder).unwrap();
        for file in ["manifest.json", "results.json"] {
            std::fs::copy(stored.join(step).join(file), folder.join(file)).unwrap();
        }
        (folder.clone(), folder.join("results.json"))
    });
    let sample: serde_json::Value = serde_json::from_slice(&std::fs::read(stored.join(file)).unwrap()).unwrap();
    fuzz(name, &[sample.to_string().as_bytes()], FILE_PIECES, |input| {
        std::fs::write(copy.path().join(file), input).unwrap();
        decode_rounds(&rounds, &DecodeOptions::default()).err().is_none_or(|error| error.kind() == ErrorKind::Check)
    });
}

#[test]
fn manifests_of_a_first_step() {
    fuzz_two_steps("first steps", "step-1/manifest.json");
}

#[test]
fn manifests_of_a_second_step() {
    fuzz_two_steps("second steps", "step-2/manifest.json");
}

#[test]
fn timings_files() {
    let sample = r#"{"timings":[{"curve":"genus 1","threads":1,"memory":8e9,"method":"block product",
        "full_memory_bits":11.5,"measurements":[{"bits":8,"seconds":1e-5,"method":"tabulation"},
        {"bits":10,"seconds":0.5,"method":"block product"}]}]}"#;
    fuzz_file("timings", &[sample.as_bytes()], |path| {
        let Ok(timings) = Timings::load(path) else { return false };
        let mut options = CompareOptions::default();
        (options.timings, options.measure) = (timings, Duration::from_millis(1));
        let Ok(comparison) = compare(&Curves::Genera(vec![1]), 8..=12, 1..=1, &options) else { return false };
        for shown in [comparison.to_string(), comparison.to_csv(), comparison.to_svg()] {
            assert!(!shown.contains("NaN"), "{shown}");
        }
        true
    });
}
