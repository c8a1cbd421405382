"""The page in Chromium: the real report, and one made of hostile text."""

import os
import shutil
from collections import Counter
from pathlib import Path

import pytest

from corrigenda.report.html import render_html

OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
PHONE = {"width": 390, "height": 844}
UNFOLD = "document.querySelectorAll('details').forEach(fold => fold.open = true)"


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        path = (
            os.environ.get("CORRIGENDA_CHROMIUM")
            or shutil.which("chromium")
            or shutil.which("chromium-browser")
            or playwright.chromium.executable_path
        )
        if not Path(path).exists():
            give_up = (
                pytest.fail if os.environ.get("CORRIGENDA_REQUIRE_BROWSER") == "1" else pytest.skip
            )
            give_up("no Chromium: install it, or set CORRIGENDA_CHROMIUM to its path")
        yield playwright.chromium.launch(executable_path=path, args=OFFLINE)


@pytest.fixture(scope="module")
def real(full_run):
    return (full_run / "report/index.html").as_uri()


@pytest.fixture(scope="module")
def hostile(hostile_run, tmp_path_factory):
    path = tmp_path_factory.mktemp("hostile") / "index.html"
    path.write_text(render_html(hostile_run), "utf-8")
    return path.as_uri()


@pytest.fixture
def visit(browser):
    """Opens a page. Any request, console message, error or dialog fails the test."""
    pages, complaints = [], []

    def visit(address, **options):
        page = browser.new_page(**options)
        pages.append(page)
        page.set_default_timeout(120_000)
        own = ("data:", address.partition("#")[0])
        page.on("request", lambda r: r.url.startswith(own) or complaints.append(r.url))
        page.on("console", lambda message: complaints.append(message.text))
        page.on("pageerror", lambda error: complaints.append(str(error)))
        page.on("dialog", lambda dialog: (complaints.append("dialog"), dialog.dismiss()))
        page.goto(address)
        return page

    yield visit
    for page in pages:
        page.context.close()
    assert complaints == []


def shown(page, selector, attribute):
    return page.eval_on_selector_all(
        f"{selector}:not(.aside)",
        "(all, name) => all.filter(e => e.checkVisibility()).map(e => e.getAttribute(name))",
        attribute,
    )


def test_filters_agree_with_the_csv(visit, real, findings):
    page = visit(real)
    paper = findings[-1]["paper"]
    for choice in (
        {"verdict": "mismatch"},
        {"verdict": "near", "kind": "cell"},
        {"paper": paper, "kind": "equation"},
        {"kind": "claim", "verdict": "near"},
    ):
        for name in ("paper", "kind", "verdict"):
            page.select_option(f"select[name={name}]", choice.get(name, ""))
        rows = [row for row in findings if choice.items() <= row.items()]
        assert Counter(shown(page, ".check", "data-verdict")) == Counter(r["verdict"] for r in rows)
        wrong = {row["paper"] for row in rows if row["verdict"] == "mismatch"}
        assert set(shown(page, ".card", "data-paper")) == wrong
        assert page.inner_text("output") == f"{len(rows)} of {len(findings)} checks"
        assert page.is_visible("#nothing") == (not rows)


def test_the_first_screen_has_the_navigation_and_every_paper(visit, real, full_results):
    page = visit(real, viewport={"width": 1280, "height": 720})
    bar, table = (page.locator(part).bounding_box() for part in (".bar", ".glance"))
    assert bar["y"] < table["y"] and table["y"] + table["height"] <= 720
    assert page.locator(".glance tbody tr").count() == len(full_results.papers)
    if any(result.paper.id == "tube_bending" for result in full_results.papers):
        assert "0.0160" in page.inner_text(".glance")


def in_view(page, target):
    """Whether the target starts on the screen, clear of the bar that sticks to its top."""
    return page.evaluate(
        """id => {
            const target = document.getElementById(id), {top} = target.getBoundingClientRect();
            const bar = document.querySelector(".bar").getBoundingClientRect();
            return target.checkVisibility() && top >= bar.bottom && top < innerHeight;
        }""",
        target,
    )


def test_links_reach_what_is_folded_or_filtered_away(visit, real):
    page = visit(real)
    folded = page.get_attribute("details:not([open]) div.check", "id")
    assert in_view(visit(f"{real}#{folded}"), folded)
    link = page.locator(".top a").first
    target = link.get_attribute("href")[1:]
    for _ in range(2):  # the second time the address does not change
        page.select_option("select[name=verdict]", "match")
        link.click()
        page.wait_for_selector(f'[id="{target}"]')
        assert in_view(page, target)


def test_the_findings_download_is_the_file_on_disk(visit, real, full_run):
    page = visit(real)
    with page.expect_download() as download:
        page.click("a[download='findings.csv']")
    assert download.value.path().read_bytes() == (full_run / "results/findings.csv").read_bytes()


@pytest.mark.parametrize("which", ["real", "hostile"])
def test_nothing_scrolls_sideways_on_a_phone(visit, request, which):
    page = visit(request.getfixturevalue(which), viewport=PHONE)
    page.evaluate(UNFOLD)
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    assert page.evaluate("[...document.images].every(image => image.naturalWidth > 0)")
    assert page.evaluate("document.fonts.ready.then(all => [...all][0].status)") == "loaded"


@pytest.mark.parametrize(
    ("which", "scheme"), [("real", "light"), ("hostile", "light"), ("hostile", "dark")]
)
def test_axe_finds_nothing_serious(visit, request, which, scheme):
    from axe_playwright_python.sync_playwright import Axe

    page = visit(request.getfixturevalue(which), color_scheme=scheme)
    # Axe takes a minute over the real page's formulas, and has no rule for what is inside them.
    page.evaluate("document.querySelectorAll('math').forEach(math => math.replaceChildren())")
    if which == "hostile":
        page.evaluate(UNFOLD)
    violations = Axe().run(page).response["violations"]
    serious = [v for v in violations if v["impact"] in ("serious", "critical")]
    assert [(v["id"], v["nodes"][0]["html"]) for v in serious] == []


def test_hostile_text_shows_as_text(visit, hostile, make):
    page = visit(hostile)
    page.evaluate(UNFOLD)
    for place in (
        ".glance th a",
        ".card h4",
        ".grid .key",
        ".grid .check",
        "figcaption",
        ".failure",
    ):
        assert make.hostile in page.inner_text(place)
    assert [page.locator(tag).count() for tag in ("script", "img", "svg:not(.strip)")] == [1, 1, 0]


def test_it_reads_without_javascript(visit, real, findings):
    page = visit(real, java_script_enabled=False)
    assert page.is_visible(".card math") and not page.is_visible("#filters")
    fold = page.locator("details[data-kind=equation]").first
    assert not fold.locator(".check").first.is_visible()
    fold.locator("summary").first.click()
    assert fold.locator(".check").first.is_visible()


def test_print_is_black_on_white_with_every_finding_and_nothing_cut_off(visit, real):
    page = visit(real, color_scheme="dark", viewport={"width": 688, "height": 1000})  # A4's text
    background = "getComputedStyle(document.body).backgroundColor"
    assert page.evaluate(background) != "rgb(255, 255, 255)"
    page.emulate_media(media="print")
    assert page.evaluate(background) == "rgb(255, 255, 255)"
    assert not page.is_visible(".bar")
    assert len(shown(page, ".card", "id")) == page.locator(".card").count() > 0
    assert page.evaluate("document.documentElement.scrollWidth") <= 688
