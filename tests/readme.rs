//! Runs the commands shown in the manual's `console` blocks, and checks what they print. `…` stands for any text.

use std::path::Path;
use std::process::Command;

/// Each `$ ` command, with the lines under it. A backslash continues a command.
fn examples(page: &str) -> Vec<(String, String)> {
    let mut examples: Vec<(String, String)> = Vec::new();
    for block in page.split("```console\n").skip(1) {
        for line in block.lines().take_while(|line| !line.starts_with("```")) {
            match (line.strip_prefix("$ "), examples.last_mut()) {
                (Some(command), _) => examples.push((command.into(), String::new())),
                (None, Some((command, _))) if command.ends_with('\\') => command.extend(["\n", line]),
                (None, Some((_, output))) => output.extend([line, "\n"]),
                (None, None) => panic!("a console block starts with a command, not {line:?}"),
            }
        }
    }
    examples
}

fn matches(shown: &str, printed: &str) -> bool {
    let Some((start, later)) = shown.split_once('…') else { return shown == printed };
    let Some(rest) = printed.strip_prefix(start) else { return false };
    (0..=rest.len()).filter_map(|place| rest.get(place..)).any(|rest| matches(later, rest))
}

fn trimmed(text: &str) -> String {
    text.trim().lines().map(str::trim_end).collect::<Vec<_>>().join("\n")
}

/// Runs the page's commands in turn, in one empty folder, and returns how many there were.
fn check(page: &Path) -> usize {
    let folder = tempfile::tempdir().unwrap();
    let binaries = Path::new(env!("CARGO_BIN_EXE_zetalift")).parent().unwrap();
    let search_path = format!("{}:{}", binaries.display(), std::env::var("PATH").unwrap());
    let mut examples = examples(&std::fs::read_to_string(page).unwrap());
    examples.retain(|(command, _)| command.starts_with("zetalift "));
    for (command, shown) in &examples {
        let mut shell = Command::new("sh");
        let output = shell.args(["-c", command]).env("PATH", &search_path).current_dir(&folder).output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        let is_shown = |printed: &str| matches(&trimmed(shown), &trimmed(printed));
        let ended_as_shown = output.status.success() != shown.starts_with("error:");
        let both = format!("{err}{out}");
        assert!(
            ended_as_shown && (is_shown(&out) || is_shown(&both)),
            "{page:?}\n$ {command}\n{both}\nshown:\n{shown}"
        );
    }
    examples.len()
}

#[test]
fn the_readme_shows_what_the_commands_print() {
    assert!(check(Path::new("README.md")) > 0);
}

#[test]
fn the_manual_shows_what_the_commands_print() {
    let pages = std::fs::read_dir("docs").unwrap().map(|entry| entry.unwrap().path());
    assert!(pages.map(|page| check(&page)).sum::<usize>() > 0);
}

#[test]
fn only_an_ellipsis_matches_other_text() {
    assert!(matches("a…c…", "ab\nbc") && matches("a", "a"));
    assert!(!matches("a…c", "abcd") && !matches("a", "ab"));
}
