//! Runs the built `farspec` command in a scratch folder.

use std::fs;
use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::Value;
use tempfile::TempDir;

pub struct Folder(pub TempDir);

pub struct Outcome {
    pub code: i32,
    pub stdout: Vec<u8>,
    pub stderr: String,
}

impl Outcome {
    pub fn text(&self) -> &str {
        str::from_utf8(&self.stdout).unwrap()
    }

    pub fn json(&self) -> Value {
        serde_json::from_slice(&self.stdout).unwrap_or_else(|error| panic!("{error}: {}", self.stderr))
    }
}

impl Folder {
    pub fn with(files: &[(&str, &[u8])]) -> Folder {
        let folder = Folder(TempDir::new().unwrap());
        for (name, bytes) in files {
            let path = folder.0.path().join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, bytes).unwrap();
        }
        folder
    }

    /// `args` are split at spaces.
    pub fn command(&self, args: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_farspec"));
        command.args(args.split_whitespace()).current_dir(self.0.path()).env_remove("CLICOLOR_FORCE");
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub fn run(&self, args: &str, stdin: &[u8]) -> Outcome {
        let mut child = self.command(args).spawn().unwrap();
        // The command may stop reading early, as it does past the size limit.
        let _ = child.stdin.take().unwrap().write_all(stdin);
        let output = child.wait_with_output().unwrap();
        let stderr = String::from_utf8(output.stderr).unwrap();
        let code = output.status.code().unwrap_or_else(|| panic!("killed: {stderr}"));
        Outcome { code, stdout: output.stdout, stderr }
    }
}

/// Runs the command on standard input.
pub fn farspec(args: &str, stdin: impl AsRef<[u8]>) -> Outcome {
    Folder::with(&[]).run(args, stdin.as_ref())
}

/// One property of each entry of a JSON list, as text.
pub fn each(list: &Value, property: &str) -> Vec<String> {
    list.as_array().unwrap().iter().map(|entry| entry[property].as_str().unwrap().to_owned()).collect()
}
