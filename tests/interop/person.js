// One person at Chromium. Every page that they reach is checked by axe at desktop and phone width.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";

import axe from "axe-core";

export const PASSWORD = "a good long phrase";
const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
const WIDTHS = { phone: 320, desktop: 1200 };

export class Person {
  static checked = new Set();

  static async at(browser, given) {
    const page = await (await browser.newContext({ baseURL: given.portal })).newPage();
    page.on("console", (message) => assert.doesNotMatch(message.text(), /Content Security Policy/));
    const visited = [];
    page.on("request", (request) => visited.push(decodeURIComponent(request.url())));
    return Object.assign(new Person(), { page, given, visited });
  }

  async open(path, name) {
    await this.page.goto(path);
    await this.check(name);
  }

  async follow(text, name) {
    const link = this.page.getByRole("link", { name: text, exact: true }).first();
    await Promise.all([this.page.waitForEvent("load"), link.click()]);
    await this.check(name);
  }

  /** Fills fields by their labels, where `true` ticks one and `{ file }` chooses one, and presses a button. */
  async send(fields, button, name) {
    const pressed = this.page.getByRole("button", { name: button, exact: true }).first();
    const form = pressed.locator("xpath=ancestor::form");
    for (const [label, value] of Object.entries(fields)) {
      const field = form.getByLabel(label, { exact: value !== true });
      if (value === true) await field.check();
      else if (value.file) await field.setInputFiles(`${this.given.dir}/${value.file}`);
      else await field.fill(value);
    }
    await Promise.all([this.page.waitForEvent("load"), pressed.click()]);
    await this.check(name);
  }

  async sees(words) {
    const text = await this.page.locator("main").innerText();
    assert.ok(text.includes(words), `no "${words}" in:\n${text}`);
  }

  shown(name) {
    return this.page.locator(`dt:text-is("${name}") + dd`).innerText();
  }

  mail(pattern) {
    const folder = `${this.given.dir}/mailbox`;
    return readFileSync(`${folder}/${readdirSync(folder).sort().at(-1)}`, "utf8").match(pattern)[1];
  }

  async back(words) {
    await this.page.goBack();
    await this.check();
    await this.sees(words);
  }

  async print(name) {
    await this.page.emulateMedia({ media: "print" });
    await this.page.screenshot({ path: `${this.given.screenshots}/${name}-print.png`, fullPage: true, caret: "initial" });
    await this.page.emulateMedia({ media: "screen" });
  }

  async download(name) {
    const clicked = this.page.getByRole("link", { name: /^Download (?!for Excel)/i }).click();
    const [file] = await Promise.all([this.page.waitForEvent("download"), clicked]);
    await file.saveAs(`${this.given.dir}/${name}`);
    return readFileSync(`${this.given.dir}/${name}`, "utf8");
  }

  async signIn(Username, Password) {
    await this.open("/", "sign-in");
    await this.send({ Username, Password }, "Continue", "code");
    await this.send({ Code: this.mail(/code is (\d{6})/) }, "Continue");
  }

  async firstSignIn(username, initial) {
    await this.signIn(username, initial);
    await this.check("first-password");
    await this.send({ "New password": PASSWORD, "New password again": PASSWORD }, "Change password", "question");
    await this.send({ Answer: "Mill Lane" }, "Accept the terms and save");
  }

  async check(name) {
    await this.page.locator("main", { hasNotText: "The audit trail is being read" }).waitFor();
    if (!name || Person.checked.has(name)) return;
    Person.checked.add(name);
    await this.page.waitForLoadState();
    await this.page.evaluate(axe.source);
    for (const [device, width] of Object.entries(WIDTHS)) {
      await this.page.setViewportSize({ width, height: 800 });
      const { violations } = await this.page.evaluate((values) => window.axe.run({ runOnly: { type: "tag", values } }), WCAG_22_AA);
      assert.deepEqual(violations.map(({ id, nodes }) => `${name}, ${device}: ${id} at ${nodes[0].html}`), []);
      assert.equal(await this.page.evaluate(() => document.documentElement.scrollWidth), width, `${name} scrolls sideways`);
      await this.page.screenshot({ path: `${this.given.screenshots}/${name}-${device}.png`, fullPage: true, caret: "initial" });
    }
  }
}
