"""The page's Python. It writes the fixed views at build time, and the results in the browser's worker."""

from ecpcore.words import catalogue
from page.words import WORDS

catalogue().update(WORDS)
