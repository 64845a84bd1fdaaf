/** Finds the message of the panic that ended a program, among whatever else is on stderr. */
import { field, type SyntaxNode } from "../syntax.ts";
import { mainOf, wordsOf } from "./words.ts";

export const PANIC_STATUS = 101;

/** Only a process's first panic is followed by the note, which is all that shows where its message ends. */
const FIRST_PANIC = /thread 'main'(?: \(\d+\))? panicked at [^\n]*:\n(.*?)\nnote: run with `RUST_BACKTRACE=1`/s;
const REPORTED = /\0doesit: panic\0(.*)\0doesit: end\0/s;

/** In a module of its own, where the program's names hide none of the prelude's. */
const REPORTER = String.raw`
mod doesit_reporter {
    pub fn run<T>(main: fn() -> T) -> T {
        ::std::panic::catch_unwind(main).unwrap_or_else(|payload| {
            let text = payload.downcast_ref::<&str>().copied().or(payload.downcast_ref::<String>().map(|text| &**text));
            ::std::eprint!("\0doesit: panic\0{}\0doesit: end\0", text.unwrap_or("Box<dyn Any>"));
            ::std::panic::resume_unwind(payload)
        })
    }
}
fn main() -> impl ::std::process::Termination { doesit_reporter::run(doesit_main) }
`;

/** Whether the first panic, if there is one, must be what ends the program. */
export function endsAtFirstPanic(root: SyntaxNode): boolean {
  return !wordsOf(root)(["catch_unwind", "resume_unwind", "set_hook", "thread", "process"]);
}

export function firstPanic(stderr: string): string | undefined {
  return FIRST_PANIC.exec(stderr)?.[1];
}

/** The program, made to report a panic that leaves `main`. */
export function reportingPanics(code: string, root: SyntaxNode): string {
  const name = field(mainOf(root), "name");
  return name ? `${code.slice(0, name.startIndex)}doesit_${code.slice(name.startIndex)}${REPORTER}` : code;
}

export function reportedPanic(stderr: string): string | undefined {
  return REPORTED.exec(stderr)?.[1];
}
