// Keeps one answer of the API fresh, for as long as the page can be seen.

import { get } from "./api.js";

const PERIOD_MS = 1000;
const LONGEST_PERIOD_MS = 30_000;

export class Feed {
  value = null;
  failure = null;
  #call = null;
  #timer = 0;
  #busy = false;

  /** After an answer it rests for a second, or `restFactor` times as long as the answer took. */
  constructor(onNews, restFactor = 0) {
    this.onNews = onNews;
    this.restFactor = restFactor;
    document.addEventListener("visibilitychange", () => this.refresh());
  }

  /** Follows a route with its parameters; or, given none, nothing. */
  follow(route, parameters) {
    const call = route === undefined ? null : { route, parameters };
    if (JSON.stringify(call) !== JSON.stringify(this.#call)) {
      this.#call = call;
      this.value = this.failure = null;
      this.refresh();
    }
  }

  /** Asks now. Only one call is under way at a time, however fast somebody types. */
  async refresh() {
    clearTimeout(this.#timer);
    const call = this.#call;
    if (this.#busy || call === null || document.hidden) {
      return;
    }
    this.#busy = true;
    const startMs = performance.now();
    const news = await get(call.route, call.parameters).then(
      (value) => ({ value, failure: null }),
      (failure) => ({ failure, value: failure.status === 404 || failure.status === 401 ? null : this.value }),
    );
    this.#busy = false;
    if (call !== this.#call) {
      return this.refresh();
    }
    const restMs = Math.max(PERIOD_MS, Math.min(LONGEST_PERIOD_MS, this.restFactor * (performance.now() - startMs)));
    this.#timer = setTimeout(() => this.refresh(), restMs);
    Object.assign(this, news);
    this.onNews(this);
  }
}
