"""The calculation book."""

WORDS = {
    "page.book": ("Calculation book", "النوتة الحسابية"),
    "page.book.about": (
        "Tick designs in the order that you want them, to print them as one document.",
        "اختر التصميمات بالترتيب الذي تريده لطباعتها في مستند واحد.",
    ),
    "page.book.all": ("Choose all", "اختر الكل"),
    "page.book.none": ("Choose none", "ألغِ الاختيار"),
    "page.book.make": ("Make the book", "جهّز النوتة"),
    "page.book.back": ("Back to My designs", "العودة إلى تصميماتي"),
    "page.book.author": ("Prepared by", "إعداد"),
    "page.book.checker": ("Checked by", "مراجعة"),
    "page.book.contents": ("Contents", "المحتويات"),
    "page.book.numbering": (
        "These are the numbers of designs, not of pages. Each design starts a new page.",
        "هذه أرقام التصميمات لا أرقام الصفحات. يبدأ كل تصميم في صفحة جديدة.",
    ),
    "page.book.summary": ("Summary of verdicts", "ملخص النتائج"),
    "page.book.design": ("Design", "التصميم"),
    "page.book.verdict": ("Verdict", "النتيجة"),
    "page.book.failed": ("Not calculated", "لم يُحسب"),
    "page.book.as_saved": ("The inputs, as saved", "المدخلات كما حُفظت"),
    "js.book.choose": ("Put “{name}” in the book", "أضف «{name}» إلى النوتة"),
    "js.book.empty": ("Tick at least one design.", "اختر تصميمًا واحدًا على الأقل."),
    "js.book.progress": ("Design {number} of {total}: {name}", "التصميم {number} من {total}: {name}"),
}
