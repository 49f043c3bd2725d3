//! Ends the server once nobody waits for it, even in mid-search.

/// The end of the input is no such sign: `echo … | fengrao serve` still wants its reply.
#[cfg(unix)]
pub fn hold() {
    use rustix::event::{PollFd, PollFlags, Timespec, poll};
    use rustix::process::getppid;

    const PAUSE: Timespec = Timespec { tv_sec: 0, tv_nsec: 100_000_000 };

    let parent = getppid();
    std::thread::spawn(move || {
        // The parent may be only a shell in between, so the reader is watched too.
        let output = std::io::stdout();
        while getppid() == parent {
            let mut watched = [PollFd::new(&output, PollFlags::empty())];
            if poll(&mut watched, Some(&PAUSE)).is_ok_and(|ready| ready > 0) {
                if watched[0].revents().intersects(PollFlags::ERR | PollFlags::HUP) {
                    break;
                }
                // Some systems cannot poll a terminal, and say so at once.
                std::thread::sleep(std::time::Duration::from_millis(100));
            }
        }
        std::process::exit(0);
    });
}

#[cfg(not(unix))]
pub fn hold() {}
