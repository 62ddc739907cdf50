// Runs before the web client, and counts the work that it has begun and not finished.
// A quiet spell on the network proves nothing: on a busy machine, drawing a list takes seconds.
(() => {
    // jQuery's promises go on through timers. Longer timers are notices and retries.
    const LONGEST_TIMER_MS = 1000;
    const pending = new Set();
    let begun = 0;

    function begin(work) {
        pending.add(work);
        begun += 1;
    }

    const { setTimeout, clearTimeout } = window;
    window.setTimeout = (callback, delay, ...values) => {
        const timer = setTimeout(() => {
            pending.delete(timer);
            callback(...values);
        }, delay);
        if (!(delay > LONGEST_TIMER_MS)) begin(timer);
        return timer;
    };
    window.clearTimeout = (timer) => {
        pending.delete(timer);
        clearTimeout(timer);
    };

    function countUntilLoaded(prototype, method, counts = () => true) {
        const original = prototype[method];
        prototype[method] = function (...values) {
            if (counts(...values)) {
                begin(this);
                this.addEventListener("loadend", () => pending.delete(this));
            }
            return original.apply(this, values);
        };
    }
    // The request to the bus stays open for minutes.
    countUntilLoaded(XMLHttpRequest.prototype, "open", (_, url) => !`${url}`.endsWith("/bus"));
    countUntilLoaded(FileReader.prototype, "readAsArrayBuffer");

    // Nothing glides or blinks: the processor would draw each frame of it.
    const still = new CSSStyleSheet();
    still.replaceSync("* { transition: none !important; animation: none !important }");
    document.adoptedStyleSheets = [still];
    addEventListener("load", () => window.jQuery && setTimeout(() => {
        jQuery.support.transition = false;
    }));

    // Asked once a frame. Lists load their rows when a frame has shown them, hence several.
    let seen = 0;
    let quietFrames = 0;
    window.hasSettled = () => {
        quietFrames = pending.size || begun !== seen ? 0 : quietFrames + 1;
        seen = begun;
        if (quietFrames < 3) return false;
        quietFrames = 0;
        return true;
    };
})();
