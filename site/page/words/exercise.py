"""An exercise's form and its marks."""

WORDS = {
    "page.exercise.unsafe": ("! Agrees with the notes, but is unsafe", "! مطابقة للمذكرات لكنها غير آمنة"),
    "page.exercise.leeway": (
        "So does any size that the notes allow, and a fair reading of a chart.",
        "وتُقبل أيضًا أي أبعاد تسمح بها المذكرات، وأي قراءة معقولة للمنحنى.",
    ),
    "page.exercise.student_help": (
        "If your teacher asks for it. It gives you loads of your own.",
        "إن طلبه المدرس. يعطيك أحمالًا خاصة بك.",
    ),
    "page.exercise.nothing": (
        "These inputs leave nothing to work out.",
        "لا تترك هذه المعطيات شيئًا لحسابه.",
    ),
    "page.exercise.use_number": ("Get my loads", "أظهر أحمالي"),
    "page.exercise.bars_help": (
        "If you like, enter your bars too, such as `4Ø18`, to see them drawn and proved.",
        "يمكنك أيضًا إدخال أسياخك، مثل `4Ø18`، لتراها مرسومة ومحققة.",
    ),
    "page.exercise.your_bars": ("Your bars", "أسياخك"),
    "page.exercise.open_proof": ("Open their proof", "افتح التحقق منها"),
    "js.key.students": ("Answer key, for these students' numbers", "نموذج الإجابة لأرقام الطلاب التالية"),
    "js.key.help": (
        "Each number gets loads of its own. Give ranges, or numbers with commas between them.",
        "لكل رقم أحمال خاصة به. اكتب مدى من الأرقام، أو أرقامًا بينها فواصل.",
    ),
    "js.key.excel": ("Answer key (Excel)", "نموذج الإجابة (Excel)"),
    "js.key.csv": ("Answer key (CSV)", "نموذج الإجابة (CSV)"),
    "page.exercise.wrong": ("✗ Not right", "✗ غير صحيحة"),
}
