/**
 * The source of a crate that stands between a program and glibc, and varies the schedule, the clock, the time zone and
 * the heap by the number in the program's first argument.
 *
 * Only one thread runs at a time, so a schedule owes nothing to the machine's load. The turn can pass wherever one
 * thread could notice another: at an atomic operation, which LLVM's `tsan` pass turns into a call to this crate, at a
 * lock, and at a print. Sleeping takes no real time.
 */
export const VARYING_RUNTIME: string = String.raw`
use std::os::raw::{c_char, c_int, c_long, c_uint, c_void};
use std::sync::atomic::{Ordering::SeqCst, *};

type Ptr = *mut c_void;
type Start = unsafe extern "C" fn(Ptr) -> Ptr;
#[repr(C)]
pub struct Time(c_long, c_long);

extern "C" {
    fn dlsym(handle: Ptr, name: *const u8) -> Ptr;
    fn atol(text: *const c_char) -> c_long;
    fn setenv(name: *const u8, value: *const u8, overwrite: c_int) -> c_int;
    fn _exit(status: c_int) -> !;
    fn sem_wait(semaphore: *mut [u64; 4]) -> c_int;
    fn sem_post(semaphore: *mut [u64; 4]) -> c_int;
    fn pthread_key_create(key: *mut c_uint, destructor: unsafe extern "C" fn(Ptr)) -> c_int;
    fn pthread_getspecific(key: c_uint) -> Ptr;
    fn pthread_setspecific(key: c_uint, value: Ptr) -> c_int;
    fn malloc_usable_size(block: Ptr) -> usize;
    fn __libc_malloc(size: usize) -> Ptr;
    fn __libc_calloc(count: usize, each: usize) -> Ptr;
    fn __libc_realloc(block: Ptr, size: usize) -> Ptr;
    fn free(block: Ptr);
}

macro_rules! in_glibc {
    ($name:literal, $type:ty) => {
        std::mem::transmute::<Ptr, $type>(dlsym(-1isize as Ptr, concat!($name, "\0").as_ptr()))
    };
}

#[derive(Clone, Copy, PartialEq)]
enum State { Ready, Asleep, Waiting(usize, u32), Joining(usize), Done }

struct Thread { turn: [u64; 4], id: usize, state: State, deadline: u64, rank: i64, start: Option<(Start, Ptr)> }

const NEVER: u64 = u64::MAX;
const SECOND: u64 = 1_000_000_000;
/// A pause counts as this many steps, so that a loop that polls soon uses up its turn.
const PAUSE: i64 = 200;
const DEADLOCK: c_int = 99;

static mut THREADS: Vec<*mut Thread> = Vec::new();
static mut KEY: c_uint = 0;
static mut RUN: u64 = 0;
static mut RANDOM: u64 = 0;
static mut NOW: u64 = 0;
static mut STEPS_LEFT: i64 = 0;
static mut TURNS_USED_UP: i64 = 0;
static mut LONG_TURN: i64 = 1 << 18;

unsafe fn below(limit: u64) -> u64 {
    RANDOM = RANDOM.wrapping_add(0x9e3779b97f4a7c15);
    let mixed = (RANDOM ^ RANDOM >> 30).wrapping_mul(0xbf58476d1ce4e5b9);
    let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d049bb133111eb);
    (mixed ^ mixed >> 31) % limit
}

/// Runs 0 to 3 are the extremes: the oldest or the newest thread runs for as long as it can.
unsafe fn is_extreme() -> bool { RUN < 4 }

/// In half of the runs the other threads are so slow that every sleep and time-out ends first.
unsafe fn sleepers_overtake() -> bool { RUN % 4 >= 2 }

unsafe fn begin_turn() {
    // Passing the turn is slow, so turns grow as a long program goes on.
    let stretch = 1 << (TURNS_USED_UP / 12).min(10);
    let most = 2 << below(4 + RUN % 7);
    STEPS_LEFT = if is_extreme() { LONG_TURN } else { stretch * (1 + below(most) as i64) };
}

unsafe fn add_thread(start: Option<(Start, Ptr)>) -> *mut Thread {
    let age = THREADS.len() as i64;
    let rank = if !is_extreme() { below(1000) as i64 } else if RUN % 2 == 0 { 1_000_000 - age } else { age };
    let thread = Box::into_raw(Box::new(Thread { turn: [0; 4], id: 0, state: State::Ready, deadline: NEVER, rank, start }));
    THREADS.push(thread);
    thread
}

/// None before the start, and for a thread that has given up its last turn.
unsafe fn current() -> Option<*mut Thread> {
    if NOW == 0 { return None; }
    Some(pthread_getspecific(KEY) as *mut Thread).filter(|thread| !thread.is_null())
}

unsafe fn can_go_on(thread: *mut Thread) -> bool {
    match (*thread).state {
        State::Ready => true,
        State::Waiting(address, value) => (*(address as *const AtomicU32)).load(SeqCst) != value,
        State::Joining(other) => (*(other as *mut Thread)).state == State::Done,
        State::Asleep | State::Done => false,
    }
}

/// Gives the turn to the highest thread that can take it, and returns when it comes back.
unsafe fn pass_turn(me: *mut Thread) {
    let timed = || THREADS.iter().copied().filter(|&thread| (*thread).deadline != NEVER);
    let ready = THREADS.iter().copied().filter(|&thread| can_go_on(thread));
    let due = timed().filter(|&thread| sleepers_overtake() || (*thread).deadline <= NOW);
    let next = ready.chain(due).max_by_key(|&thread| (*thread).rank)
        .or_else(|| timed().min_by_key(|&thread| (*thread).deadline))
        .unwrap_or_else(|| _exit(DEADLOCK));
    if next == me { return; }
    let is_done = (*me).state == State::Done;
    begin_turn();
    sem_post(&mut (*next).turn);
    while !is_done && sem_wait(&mut (*me).turn) != 0 {}
}

unsafe fn take_steps(me: *mut Thread, steps: i64) {
    STEPS_LEFT -= steps;
    if STEPS_LEFT <= 0 {
        TURNS_USED_UP += 1;
        (*me).rank = -TURNS_USED_UP;
        LONG_TURN = (LONG_TURN / 2).max(256);
        // Time passes while a thread spins, or a sleeper that it waits for would never wake.
        NOW += SECOND / 1000 + below(SECOND / 10);
        begin_turn();
    }
    pass_turn(me);
}

/// A step after which another thread may be ready.
unsafe fn offer_turn() {
    if let Some(me) = current() { take_steps(me, 1) }
}

pub fn step() {
    unsafe { if STEPS_LEFT > 1 { STEPS_LEFT -= 1 } else { offer_turn() } }
}

/// False if the deadline came first.
unsafe fn block(me: *mut Thread, state: State, deadline: u64) -> bool {
    (*me).state = state;
    (*me).deadline = deadline;
    take_steps(me, if deadline == NEVER { 1 } else { PAUSE });
    let in_time = can_go_on(me);
    if !in_time && deadline != NEVER { NOW = NOW.max(deadline) }
    (*me).state = State::Ready;
    (*me).deadline = NEVER;
    in_time || deadline == NEVER
}

/// A destructor of a key, so that it follows those of the thread's own thread-locals.
unsafe extern "C" fn end_thread(me: Ptr) {
    (*(me as *mut Thread)).state = State::Done;
    pass_turn(me as *mut Thread);
}

unsafe extern "C" fn start_thread(me: Ptr) -> Ptr {
    pthread_setspecific(KEY, me);
    let me = me as *mut Thread;
    while sem_wait(&mut (*me).turn) != 0 {}
    let (start, argument) = (*me).start.unwrap();
    start(argument)
}

unsafe extern "C" fn start_program(_: c_int, arguments: *const *const c_char) {
    RUN = atol(*arguments.add(1)) as u64;
    RANDOM = RUN << 32;
    let zones = ["A0\0", "B-5:45\0", "C11\0", "D-13\0", "E3:30\0"];
    setenv("TZ\0".as_ptr(), zones[RUN as usize % zones.len()].as_ptr(), 1);
    pthread_key_create(&mut KEY, end_thread);
    pthread_setspecific(KEY, add_thread(None) as Ptr);
    begin_turn();
    NOW = 1_000_000_000 * SECOND + below(3_000_000_000 * SECOND);
}

#[used]
#[link_section = ".init_array"]
static START: unsafe extern "C" fn(c_int, *const *const c_char) = start_program;

#[no_mangle]
pub unsafe extern "C" fn pthread_create(id: *mut usize, attributes: Ptr, start: Start, argument: Ptr) -> c_int {
    let create = in_glibc!("pthread_create", unsafe extern "C" fn(*mut usize, Ptr, Start, Ptr) -> c_int);
    let thread = add_thread(Some((start, argument)));
    let error = create(id, attributes, start_thread, thread as Ptr);
    if error == 0 { (*thread).id = *id } else { (*thread).state = State::Done }
    offer_turn();
    error
}

#[no_mangle]
pub unsafe extern "C" fn pthread_join(id: usize, result: Ptr) -> c_int {
    // Ids are reused, so the newest thread that has this one is meant.
    let other = THREADS.iter().copied().rfind(|&thread| (*thread).id == id);
    if let (Some(me), Some(other)) = (current(), other) { block(me, State::Joining(other as usize), NEVER); }
    in_glibc!("pthread_join", unsafe extern "C" fn(usize, Ptr) -> c_int)(id, result)
}

unsafe fn deadline_of(time: *const Time, is_absolute: bool) -> u64 {
    if time.is_null() { return NEVER; }
    let nanoseconds = ((*time).0 as u64).saturating_mul(SECOND).saturating_add((*time).1 as u64);
    nanoseconds.saturating_add(if is_absolute { 0 } else { NOW })
}

/// Every lock, channel and condition variable of the standard library waits through a futex.
#[no_mangle]
pub unsafe extern "C" fn syscall(number: c_long, a: usize, b: usize, c: usize, d: usize, e: usize, f: usize) -> c_long {
    extern "C" { fn __errno_location() -> *mut c_int; }
    const FUTEX: c_long = if cfg!(target_arch = "x86_64") { 202 } else { 98 };
    const WAIT: usize = 0;
    const WAKE: usize = 1;
    const WAIT_UNTIL: usize = 9;
    const TIMED_OUT: c_int = 110;
    match (current().filter(|_| number == FUTEX), b & 127) {
        (Some(me), operation @ (WAIT | WAIT_UNTIL)) => {
            let deadline = deadline_of(d as *const Time, operation == WAIT_UNTIL);
            if block(me, State::Waiting(a, c as u32), deadline) { return 0; }
            *__errno_location() = TIMED_OUT;
            -1
        }
        (Some(_), WAKE) => {
            let mut woken = 0;
            for &thread in THREADS.iter() {
                if matches!((*thread).state, State::Waiting(address, _) if address == a) {
                    (*thread).state = State::Ready;
                    woken += 1;
                }
            }
            offer_turn();
            woken
        }
        _ => in_glibc!("syscall", unsafe extern "C" fn(c_long, ...) -> c_long)(number, a, b, c, d, e, f),
    }
}

#[no_mangle]
pub unsafe extern "C" fn clock_nanosleep(_: c_int, flags: c_int, time: *const Time, _: Ptr) -> c_int {
    // A sleep may last longer than was asked.
    let deadline = deadline_of(time, flags & 1 == 1).saturating_add(below(10u64.pow(RUN as u32 % 11)));
    if let Some(me) = current() { block(me, State::Asleep, deadline); }
    0
}

#[no_mangle]
pub unsafe extern "C" fn nanosleep(time: *const Time, left: Ptr) -> c_int { clock_nanosleep(0, 0, time, left) }

#[no_mangle]
pub unsafe extern "C" fn sched_yield() -> c_int {
    if let Some(me) = current() { take_steps(me, PAUSE) }
    0
}

/// From one reading to the next, anything from a nanosecond to hours goes by.
#[no_mangle]
pub unsafe extern "C" fn clock_gettime(_: c_int, time: *mut Time) -> c_int {
    NOW += 1 + below(10u64.pow(RUN as u32 % 14));
    *time = Time((NOW / SECOND) as c_long, (NOW % SECOND) as c_long);
    0
}

#[no_mangle]
pub unsafe extern "C" fn time(copy: *mut c_long) -> c_long {
    let mut now = Time(0, 0);
    clock_gettime(0, &mut now);
    if !copy.is_null() { *copy = now.0 }
    now.0
}

/// Takes one of several blocks, so that their order, distance and reuse all vary.
#[no_mangle]
pub unsafe extern "C" fn malloc(size: usize) -> Ptr {
    if size > 1 << 16 || current().is_none() { return __libc_malloc(size); }
    let mut blocks = [(); 3].map(|_| __libc_malloc(size + 16 * below(8) as usize));
    blocks.swap(0, below(3) as usize);
    free(blocks[1]);
    free(blocks[2]);
    blocks[0]
}

#[no_mangle]
pub unsafe extern "C" fn calloc(count: usize, each: usize) -> Ptr {
    let size = count.saturating_mul(each);
    if size > 1 << 16 || current().is_none() { return __libc_calloc(count, each); }
    // Or the optimizer would turn these two steps into a call of calloc.
    let block = std::ptr::read_volatile(&malloc(size));
    if !block.is_null() { std::ptr::write_bytes(block as *mut u8, 0, size) }
    block
}

#[no_mangle]
pub unsafe extern "C" fn realloc(old: Ptr, size: usize) -> Ptr {
    if old.is_null() || size > 1 << 16 || current().is_none() || RUN % 2 == 0 { return __libc_realloc(old, size); }
    let new = malloc(size);
    if !new.is_null() {
        std::ptr::copy_nonoverlapping(old as *const u8, new as *mut u8, size.min(malloc_usable_size(old)));
        free(old);
    }
    new
}

macro_rules! atomics {
    ($($bits:literal $atomic:ident $int:ident)*) => {$(
        const _: () = {
            #[export_name = concat!("__tsan_atomic", $bits, "_load")]
            extern "C" fn load(atomic: &$atomic) -> $int { step(); atomic.load(SeqCst) }
            #[export_name = concat!("__tsan_atomic", $bits, "_compare_exchange_val")]
            extern "C" fn compare(atomic: &$atomic, old: $int, new: $int) -> $int {
                step();
                atomic.compare_exchange(old, new, SeqCst, SeqCst).unwrap_or_else(|found| found)
            }
        };
        atomics!($bits $atomic $int: "store" swap "exchange" swap "fetch_add" fetch_add "fetch_sub" fetch_sub
            "fetch_and" fetch_and "fetch_or" fetch_or "fetch_xor" fetch_xor "fetch_nand" fetch_nand);
    )*};
    ($bits:literal $atomic:ident $int:ident: $($name:literal $method:ident)*) => {$(
        const _: () = {
            #[export_name = concat!("__tsan_atomic", $bits, "_", $name)]
            extern "C" fn change(atomic: &$atomic, value: $int) -> $int { step(); atomic.$method(value, SeqCst) }
        };
    )*};
}
atomics!(8 AtomicU8 u8 16 AtomicU16 u16 32 AtomicU32 u32 64 AtomicU64 u64);

#[no_mangle] pub extern "C" fn __tsan_atomic_thread_fence() {}
#[no_mangle] pub extern "C" fn __tsan_atomic_signal_fence() {}
#[no_mangle] pub extern "C" fn __tsan_func_entry() {}
#[no_mangle] pub extern "C" fn __tsan_func_exit() {}

#[no_mangle]
pub unsafe extern "C" fn write(file: c_int, bytes: Ptr, size: usize) -> isize {
    step();
    in_glibc!("write", unsafe extern "C" fn(c_int, Ptr, usize) -> isize)(file, bytes, size)
}

// These lock stdout inside the standard library, which is compiled already and takes no steps.
#[macro_export]
macro_rules! print { ($($all:tt)*) => {{ $crate::step(); ::std::print!($($all)*) }} }
#[macro_export]
macro_rules! println { ($($all:tt)*) => {{ $crate::step(); ::std::println!($($all)*) }} }
`;
