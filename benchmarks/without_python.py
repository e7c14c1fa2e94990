"""How soon a first visit shows a worked example, and an exercise's problem, beside the first release."""

import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing

from playwright.sync_api import Playwright

from benchmarks.start import LINK
from benchmarks.web.device import Device, Profile
from benchmarks.web.network import hosted
from benchmarks.web.rows import Row
from builder import prerender
from ecpcore.words import Voice
from page.links import address


def _seconds(
    playwright: Playwright, site: Mapping[str, bytes], profile: Profile, link: str, shown: str
) -> float:
    with hosted(site) as line, tempfile.TemporaryDirectory() as storage:
        line.reset(profile.bits_a_second)
        with closing(Device(playwright, line, storage)) as device, device.slowed(profile.slowdown):
            device.page.goto(line.url + link, wait_until="commit")
            device.page.wait_for_selector(shown, state="attached")
            return float(device.page.evaluate("watch.problem")) / 1e3


def run(playwright: Playwright, sites: Sequence[Mapping[str, bytes]], profile: Profile) -> Iterator[Row]:
    example = address("flexure", prerender.example_inputs("flexure", "si")[1], Voice())
    for work, link in (("a worked example", example), ("an exercise's problem", f"{LINK}&exercise=1")):
        ours, released = (_seconds(playwright, site, profile, link, "#result .given") for site in sites)
        yield Row(profile.name, f"First visit: {work}", "s", ours, released)
