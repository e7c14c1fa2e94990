"""The words of this case."""

WORDS = {
    "case.anchorage": ("Anchorage and laps", "أطوال الرباط والوصلات"),
    "case.anchorage.about": ("How long is this lap?", "ما طول هذه الوصلة؟"),
    "field.anchorage.bar_dia": ("Bar", "قطر السيخ"),
    "help.anchorage.bar_dia": ("The larger, if the two differ.", "الأكبر إذا اختلف السيخان."),
    "field.anchorage.top": ("Top bar", "سيخ علوي"),
    "help.anchorage.top": (
        "Level, with over 300 mm of concrete cast below it.",
        "أفقي وتحته أكثر من 300 مم من الخرسانة المصبوبة.",
    ),
    "field.anchorage.hook": ("Hooked end", "طرف بجنش"),
    "field.anchorage.provided": ("Lap on site", "الوصلة المنفذة"),
    "help.anchorage.provided": ("Give it to have it checked in tension.", "أدخلها لتُراجع في الشد."),
    "result.anchorage.Ld": ("Anchorage in tension", "طول الرباط في الشد"),
    "result.anchorage.lap": ("Lap in tension", "الوصلة في الشد"),
    "result.anchorage.Ld_compression": ("Either, in compression", "كلاهما في الضغط"),
    "result.anchorage.fbu": ("Bond stress", "إجهاد التماسك"),
    "anchorage.bond": ("Anchorage", "طول الرباط"),
    "anchorage.laps": ("Laps", "الوصلات"),
    "anchorage.lap_mark": ("Lap", "الوصلة"),
    "anchorage.bar": ("`Ø{bar}`, in tension", "`Ø{bar}` في الشد"),
    "anchorage.together": ("With all the bars lapped at one section", "مع وصل كل الأسياخ في قطاع واحد"),
    "anchorage.top": (
        "A top bar bonds less well: `η = {factor}`.",
        "تماسك السيخ العلوي أقل: `η = {factor}`.",
    ),
    "anchorage.plain": (
        "Plain bars must end in hooks. These lengths count on them.",
        "يجب أن تنتهي الأسياخ الملساء بجنش، وهذه الأطوال تعتمد عليه.",
    ),
    "anchorage.course": (
        "The course takes no length under `{diameters} φ`.",
        "لا يأخذ المقرر طولًا أقل من `{diameters} φ`.",
    ),
    "anchorage.may_lap": ("The bar is small enough to lap", "قطر السيخ يسمح بالوصل بالتراكب"),
    "anchorage.couple": ("None: weld or couple this bar", "لا تراكب: يُلحم السيخ أو يوصل ميكانيكيًا"),
    "anchorage.apart": (
        "The two bars lie at most {apart} apart.",
        "لا تزيد المسافة بين السيخين على {apart}.",
    ),
    "anchorage.cut": ("Lap to provide", "الوصلة المطلوب تنفيذها"),
    "anchorage.bend": ("Least diameter inside a bend", "أقل قطر داخلي للثني"),
    "anchorage.enough": ("The lap is long enough", "طول الوصلة كافٍ"),
    "anchorage.other_bars": ("Every bar, rounded up", "كل الأقطار، مقربة لأعلى"),
    "unchecked.anchorage_top": (
        "top bars, with over {depth} cast below them",
        "الأسياخ العلوية التي تحتها أكثر من {depth}",
    ),
    "unchecked.anchorage_bundles": (
        "bundles, cover and stirrups at the lap",
        "الحزم والغطاء والكانات عند الوصلة",
    ),
    "unchecked.anchorage_ties": (
        "that this is no tie, which is never lapped",
        "أن العنصر ليس شدادًا، فهو لا يوصل بالتراكب",
    ),
    "example.anchorage.bottom": ("A bottom bar", "سيخ سفلي"),
    "example.anchorage.plain": ("A plain bar", "سيخ أملس"),
    "example.anchorage.site": ("A lap on site that is too short", "وصلة منفذة أقصر من اللازم"),
}
