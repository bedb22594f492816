//! The HTTP service, run as a process on loopback. `tests/clients` tests it with other people's clients.

#![cfg(unix)]

mod clients;
mod engines;
mod limits;
mod marking;
mod operations;
mod parsing;
mod routes;
mod rows;

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use serde_json::Value;

/// Only so that a broken service fails its test instead of hanging it.
const PATIENCE: Duration = Duration::from_secs(120);

const JSON: &str = "Content-Type: application/json";
const PLAIN: &str = "Content-Type: text/plain";
const LINES: &str = "Content-Type: application/x-ndjson";

struct Service {
    child: Child,
    address: String,
    log: Receiver<Value>,
}

impl Service {
    fn start(args: &str) -> Self {
        Self::start_in(Path::new("."), args)
    }

    fn start_in(dir: &Path, args: &str) -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_linga"));
        command.env_clear().current_dir(dir).args(["serve", "--listen", "127.0.0.1:0"]).args(args.split_whitespace());
        let mut child = command.stderr(Stdio::piped()).spawn().unwrap();
        let (lines, (sender, log)) = (BufReader::new(child.stderr.take().unwrap()).lines(), channel());
        let parse = |line: String| serde_json::from_str(&line).unwrap_or_else(|_| panic!("not JSON: {line}"));
        std::thread::spawn(move || lines.map_while(Result::ok).all(|line| sender.send(parse(line)).is_ok()));
        let mut service = Self { child, address: String::new(), log };
        service.address = service.logged("message", "listening")["address"].as_str().unwrap().to_owned();
        service
    }

    /// Waits for the next line of the log whose `field` starts with `value`.
    fn logged(&self, field: &str, value: &str) -> Value {
        let mut lines = std::iter::from_fn(|| self.log.recv_timeout(PATIENCE).ok());
        lines.find(|line| line[field].as_str().is_some_and(|found| found.starts_with(value))).expect(value)
    }

    fn signal(&self, name: &str) {
        let kill = format!("kill -{name} {}", self.child.id());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
    }

    fn connect(&self) -> TcpStream {
        let stream = TcpStream::connect(&self.address).unwrap();
        stream.set_read_timeout(Some(PATIENCE)).unwrap();
        stream
    }

    /// Sends the head of a request. In HTTP/1.0 the reply simply runs to the end of the connection.
    fn begin(&self, target: &str, headers: &[&str], length: usize) -> TcpStream {
        let (mut stream, headers) =
            (self.connect(), headers.iter().flat_map(|line| [line, "\r\n"]).collect::<String>());
        stream.write_all(format!("{target} HTTP/1.0\r\n{headers}Content-Length: {length}\r\n\r\n").as_bytes()).unwrap();
        stream
    }

    fn ask(&self, target: &str, headers: &[&str], body: impl AsRef<[u8]>) -> Reply {
        let mut stream = self.begin(target, headers, body.as_ref().len());
        stream.write_all(body.as_ref()).unwrap();
        Reply::read(stream)
    }

    fn get(&self, path: &str) -> Reply {
        self.ask(&format!("GET {path}"), &[], "")
    }

    fn post(&self, path: &str, header: &str, body: impl AsRef<[u8]>) -> Reply {
        self.ask(&format!("POST {path}"), &[header], body)
    }

    /// Starts a batch, and returns once its first record has been answered. It then waits for one more byte.
    fn open_batch(&self) -> BufReader<TcpStream> {
        let record = "{\"text\":\"Olá.\"}\n";
        let mut stream = BufReader::new(self.begin("POST /v1/batch", &[LINES], record.len() + 1));
        stream.get_mut().write_all(record.as_bytes()).unwrap();
        assert!(stream.by_ref().lines().any(|line| line.unwrap().contains("\"sentences\"")));
        stream
    }
}

impl Drop for Service {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

#[derive(Debug)]
struct Reply {
    status: u16,
    head: String,
    body: String,
}

impl Reply {
    fn read(stream: impl Read) -> Self {
        let text = std::io::read_to_string(stream).unwrap();
        let (head, body) = text.split_once("\r\n\r\n").unwrap();
        Self { status: head[9..12].parse().unwrap(), head: head.into(), body: body.into() }
    }

    fn header(&self, name: &str) -> Option<&str> {
        self.head.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(": "))
    }

    #[track_caller]
    fn ok(self) -> String {
        assert_eq!(self.status, 200, "{}", self.body);
        self.body
    }

    #[track_caller]
    fn json(self) -> Value {
        serde_json::from_str(&self.ok()).unwrap()
    }

    #[track_caller]
    fn lines(self) -> Vec<Value> {
        self.ok().lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    /// Checks that it is an error of the documented shape, whose code or message has `part`.
    #[track_caller]
    fn failed(&self, status: u16, part: &str) {
        let error = &serde_json::from_str::<Value>(&self.body).expect(&self.body)["error"];
        let said = format!("{} {}", error["code"].as_str().expect(&self.body), error["message"].as_str().unwrap());
        assert!(self.status == status && said.contains(part), "wanted {status} {part}: {self:?}");
    }
}
