"""The files of one build, each named after its content, and the two pages that load them."""

import base64
import hashlib
import re
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from html import escape
from string import Template

from builder import artwork, prerender
from builder.examples import Examples
from builder.paths import SITE
from ecpcore.rules.book import DEFAULT_EDITION
from ecpcore.version import VERSION

# An interrupted download loses at most the pieces in flight.
_PIECE = 1_000_000
# Assets that only some designs need, and those that none does.
_NEEDED = {"spare": "some", "scipy": "some", "dxf": "some", "xlsx": "some", "licences": "never"}
# PyScript fetches its entry script from a blob, and the charts colour themselves by style attributes.
_POLICY = (
    "default-src 'none'; script-src {scripts} 'wasm-unsafe-eval'; worker-src 'self' blob:; "
    "connect-src 'self' blob:; style-src 'unsafe-inline'; img-src 'self' data:; font-src 'self' data:; "
    "manifest-src 'self'; base-uri 'none'; form-action 'none'"
)


def _base64(content: bytes) -> str:
    return base64.b64encode(content).decode()


def _integrity(content: bytes) -> str:
    return f"sha256-{_base64(hashlib.sha256(content).digest())}"


@dataclass(frozen=True)
class BuiltFile:
    url: str
    integrity: str
    size: int


@dataclass
class Release:
    """`bundles` holds the bundled scripts and styles by file name."""

    bundles: Mapping[str, str]
    public_url: str
    examples: Examples
    contents: dict[BuiltFile, bytes] = field(default_factory=dict)
    assets: dict[str, list[BuiltFile]] = field(default_factory=dict)
    needed: dict[BuiltFile, str] = field(default_factory=dict)

    def add_file(self, name: str, content: bytes, needed: str = "always") -> BuiltFile:
        """`needed` tells the service worker whether the app can open offline without the file."""
        stem, suffix = name.replace("/", "-").rsplit(".", 1)
        url = f"files/{stem}-{hashlib.sha256(content).hexdigest()[:12]}.{suffix}"
        file = BuiltFile(url, _integrity(content), len(content))
        self.contents[file], self.needed[file] = content, needed
        return file

    def add_asset(self, name: str, gzipped: bytes) -> None:
        """Not named .gz, which some hosts would unpack on the way."""
        pieces = (gzipped[start : start + _PIECE] for start in range(0, len(gzipped), _PIECE))
        self.assets[name] = [
            self.add_file(f"{name}.bin", piece, _NEEDED.get(name, "always")) for piece in pieces
        ]

    def _page(self, head: list[str], scripts: str, **config: object) -> str:
        settings = {
            "version": VERSION,
            "publicUrl": self.public_url,
            "start": "",
            "examples": self.examples.stamp,
            "examplesEdition": DEFAULT_EDITION,
            "parts": sorted(file.stem for file in (SITE / "js/parts").glob("*.js")),
            "options": prerender.OPTIONS,
            "words": prerender.script_words(),
        }
        return Template((SITE / "index.html").read_text("utf-8")).substitute(
            policy=_POLICY.format(scripts=scripts),
            description=escape(prerender.DESCRIPTION),
            config=prerender.as_json(settings | config),
            head="\n".join(head),
            troubles=prerender.troubles(),
        )

    def _styles(self, font_urls: list[str]) -> str:
        faces = "".join(font.rule(url) for font, url in zip(artwork.FONTS, font_urls, strict=True))
        return f"<style>{faces}{self.bundles['stdin.css']}</style>"

    def _manifest(self) -> bytes:
        icons = [
            {
                "src": self.add_file("icon.png", artwork.icon(size), "never").url.removeprefix("files/"),
                "sizes": f"{size}x{size}",
                "purpose": purpose,
            }
            for size in (192, 512)
            for purpose in ("any", "maskable")
        ]
        return prerender.as_json(
            {
                "name": "Qitaa · قطاع",
                "short_name": "Qitaa",
                "description": prerender.DESCRIPTION,
                "start_url": "../",
                "scope": "../",
                "display": "standalone",
                "background_color": artwork.PAPER,
                "theme_color": artwork.PAPER,
                "icons": [icon | {"type": "image/png"} for icon in icons],
            }
        ).encode()

    def site(self) -> dict[str, bytes]:
        """index.html, the service worker and every file that they name."""
        early, icon = self.bundles["early.js"], self.add_file("icon.png", artwork.icon(192), "never").url
        script = self.add_file("app.js", self.bundles["app.js"].encode()).url
        # Not .webmanifest, which some hosts refuse to serve.
        manifest = self.add_file("manifest.json", self._manifest(), "never").url
        head = [
            f"<script>{early}</script>",
            f'<script type="module" src="{script}"></script>',
            f'<link rel="manifest" href="{manifest}">',
            f'<link rel="icon" href="{icon}"><link rel="apple-touch-icon" href="{icon}">',
            self._styles([self.add_file("font.woff2", font.subset(), "never").url for font in artwork.FONTS]),
        ]
        assets = {name: [asdict(file) for file in files] for name, files in self.assets.items()}

        def page(build: str) -> bytes:
            scripts = f"'self' '{_integrity(early.encode())}'"
            return self._page(head, scripts, build=build, oneFile=False, assets=assets).encode()

        build = hashlib.sha256(page("")).hexdigest()[:12]
        # Kept for offline use under a name of its own, as some hosts rewrite the HTML that they serve.
        shell = self.add_file("page.bin", page(build))
        listed = [asdict(file) | {"needed": needed} for file, needed in self.needed.items()]
        release = {"build": build, "shell": shell.url, "files": listed}
        worker = f"self.RELEASE={prerender.as_json(release)};\n{self.bundles['service-worker.js']}"
        files = {file.url: content for file, content in self.contents.items()}
        return files | self.examples.files | {"index.html": page(build), "sw.js": worker.encode()}

    def one_file(self, without: str) -> bytes:
        script = re.sub("<(?=/script|!--)", r"\\x3c", self.bundles["app.js"], flags=re.IGNORECASE)
        assets = {name: files for name, files in self.assets.items() if name != without}
        early = self.bundles["early.js"]
        inside = {file.url: self.contents[file] for files in assets.values() for file in files}
        inside |= self.examples.files
        head = [
            f"<script data-one-file>{early}</script>",
            f'<link rel="icon" href="data:image/png;base64,{_base64(artwork.icon(64))}">',
            self._styles([f"data:font/woff2;base64,{_base64(font.subset())}" for font in artwork.FONTS]),
            f'<script type="module">{script}</script>',
            *(
                f'<script type="text/plain" data-file="{url}">{_base64(content)}</script>'
                for url, content in inside.items()
            ),
        ]
        listed = {name: [asdict(file) for file in files] for name, files in assets.items()}
        scripts = " ".join(f"'{_integrity(code.encode())}'" for code in (early, script))
        return self._page(head, scripts, build="", oneFile=True, assets=listed).encode()
