"""The manual is current: its commands run, its links lead somewhere, and its generated pages are up to date."""

import json
import re
import shlex
import shutil

import openpyxl
import pydantic
import pytest

import kr_validator
from scripts.generate import generated
from tests.designs import EXAMPLES, ROOT

PAGES = [*ROOT.glob("README*.md"), *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)


@pytest.fixture
def follow(cli, tmp_path, monkeypatch):
    """Runs a page's commands in order. Each must exit with 0, or with the status that its comment gives."""
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)

    def run(page):
        (tmp_path / "owner-viaduct.yaml").write_text("".join(blocks(page, "yaml")), encoding="utf-8")
        for line in "".join(blocks(page, "sh")).splitlines():
            if line.startswith("kr-validator"):
                expected, result = re.search(r"# status (\d)", line), cli(*shlex.split(line, comments=True)[1:])
                assert result.status == (int(expected[1]) if expected else 0), (line, result.err)

    return run


WITH_COMMANDS = ["guide.ko", "commands", "layout", "supplement", "remedies", "dossier", "reports"]


@pytest.mark.parametrize("name", ["README.md", *(f"docs/{name}.md" for name in WITH_COMMANDS)])
def test_commands_exit_as_the_page_says(follow, name):
    follow(ROOT / name)


def test_the_audit_loop_ends_in_an_approved_revision(follow, tmp_path):
    follow(ROOT / "docs/audit-loop.md")
    report = json.loads((tmp_path / "approved.json").read_bytes())
    assert (report["verdict"], report["summary"]["review"], len(report["decisions"])) == ("pass", 7, 7)


def test_an_owners_rule_shows_in_every_format(follow, cli, tmp_path):
    follow(ROOT / "docs/writing-a-rule.md")
    package = json.loads((EXAMPLES / "passing.json").read_bytes())
    package["poles"][0]["guys"][0]["site"]["viaduct"] = True  # 3 × 25,255.7 / sin 45° = 107,151 N on a Φ28 rod
    (tmp_path / "viaduct.json").write_text(json.dumps(package))
    for suffix in ("txt", "json", "html", "xlsx"):
        assert cli("check", "viaduct.json", "--add-rules", "owner-viaduct.yaml", "-o", f"owner.{suffix}").status == 1
    texts = [(tmp_path / f"owner.{suffix}").read_text(encoding="utf-8") for suffix in ("txt", "json", "html")]
    for text in [*texts, str(list(openpyxl.load_workbook("owner.xlsx")["Findings"].values))]:
        assert "Owner 1" in text
        assert "107,151 N but has only 102,194 N" in text


def test_the_python_examples(capsys, monkeypatch):
    monkeypatch.chdir(ROOT)
    exec(blocks(ROOT / "docs/commands.md", "python")[0])
    assert "12-3 1(3)" in capsys.readouterr().out
    assert blocks(ROOT / "docs/writing-a-rule.md", "python")[0] in (
        ROOT / "kr_validator/calculators/poles.py"
    ).read_text(encoding="utf-8")


def test_the_json_example_is_a_package():
    assert kr_validator.check(json.loads(blocks(ROOT / "docs/package.md", "json")[0])).verdict == "open"


def test_ci_runs_the_readmes_test_command():
    assert blocks(ROOT / "README.md", "sh")[1] in (ROOT / ".ci/run").read_text()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    for target, _, heading in (
        link.partition("#") for link in re.findall(r"\]\((.+?)\)", page.read_text(encoding="utf-8"))
    ):
        file = page.parent / target if target else page
        assert file.exists()
        assert not heading or f"# {heading.replace('-', ' ')}\n" in file.read_text("utf-8").lower().replace("`", "")


@pytest.mark.parametrize("folder", ["docs", "schemas"])
def test_generated_files_are_up_to_date(folder):
    if folder == "schemas" and tuple(map(int, pydantic.VERSION.split(".")[:2])) < (2, 11):
        pytest.skip("an older pydantic spells schemas differently; users get the committed ones")
    files = {name: content for name, content in generated().items() if name.startswith(folder)}
    assert files
    assert [name for name, content in files.items() if (ROOT / name).read_text(encoding="utf-8") != content] == []


def test_the_readmes_first_command_finds_three_failures_on_a_whole_line():
    report = kr_validator.check(ROOT / blocks(ROOT / "README.md", "sh")[0].split()[-1])
    assert report.summary["fail"] == 3
