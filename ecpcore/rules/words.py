"""How much of each edition's own text stands behind a sheet."""

WORDS = {
    "edition.course": (
        "The 2001 rules are those of the course notes; that edition's own text was not seen.",
        "قواعد 2001 مأخوذة من مذكرات المقرر، ولم يُطَّلع على نص ذلك الإصدار.",
    ),
    "edition.text": (
        "The 2018 rules were read in a scan of the code; a number that was not legible there is marked.",
        "قُرئت قواعد 2018 في نسخة ممسوحة من الكود، وما لم يُقرأ رقمه فيها عليه علامة.",
    ),
    "edition.reported": (
        "The 2020 text was not seen: these are the 2018 rules, with each reported difference marked.",
        "لم يُطَّلع على نص 2020: هذه قواعد 2018، وكل اختلاف منقول عليه علامة.",
    ),
}
