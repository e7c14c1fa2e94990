"""The sheet's frame, and errors that any case can give."""

WORDS = {
    "status.ok": ("OK", "آمن"),
    "status.analysed": ("Analysed, not designed", "تحليل فقط، بدون تصميم"),
    "status.inadequate": ("Inadequate", "غير آمن"),
    "sheet.edition": ("ECP 203-{edition}", "الكود المصري 203 لسنة {edition}"),
    "sheet.breach": ("Not met. {check}: {comparison}.", "لم يتحقق شرط «{check}»: {comparison}."),
    "sheet.unverified": ("not checked against the code text", "لم يُراجَع على نص الكود"),
    "sheet.own_choice": ("Qitaa's own choice", "اختيار من البرنامج لا من الكود"),
    "sheet.base_units.si": (
        "Numbers inside formulas are in N and mm.",
        "الأرقام داخل المعادلات بالنيوتن والمليمتر.",
    ),
    "sheet.base_units.tcm": (
        "Numbers inside formulas are in kg and cm (1 t = 10 kN).",
        "الأرقام داخل المعادلات بالكيلوجرام والسنتيمتر `(1 t = 10 kN)`.",
    ),
    "sheet.clause_numbers": (
        "Equation and table numbers are those of the 2007 and 2018 editions.",
        "أرقام المعادلات والجداول حسب إصداري 2007 و2018.",
    ),
    "sheet.more_rows": ("… and {count} more rows.", "… و{count} صف آخر."),
    "sheet.disclaimer": (
        "A design aid, to be checked by the responsible engineer.",
        "أداة مساعدة للتصميم، ويجب أن يراجعها المهندس المسؤول.",
    ),
    "choice.yes": ("Yes", "نعم"),
    "choice.no": ("No", "لا"),
    "accepts.range": ("{low} to {high}", "من {low} إلى {high}"),
    "accepts.sample": ("such as {sample}", "مثل {sample}"),
    "accepts.default": ("default {value}", "الافتراضي {value}"),
    "accepts.required": ("required", "مطلوب"),
    "accepts.optional": ("optional", "اختياري"),
    "accepts.only_if": ("when {choice} is {options}", "عندما يكون {choice} هو {options}"),
    "error.required": ("Enter a value.", "أدخل قيمة."),
    "error.not_number": (
        "“{value}” is not a number. Type digits only, such as 2.5, with no unit.",
        "«{value}» ليس رقمًا. اكتب أرقامًا فقط مثل 2.5 بدون وحدة.",
    ),
    "error.ambiguous": (
        "“{value}” is ambiguous: type {whole} or {decimal}.",
        "«{value}» يحتمل معنيين: اكتب {whole} أو {decimal}.",
    ),
    "error.range": (
        "{value} is out of range. Enter a value from {low} to {high}.",
        "{value} خارج الحدود. أدخل قيمة من {low} إلى {high}.",
    ),
    "error.other_units": (
        "{value} looks like {unit}: switch units? Or enter a value from {low} to {high}.",
        "يبدو أن {value} بوحدة {unit}: هل تريد تغيير الوحدات؟ أو أدخل قيمة من {low} إلى {high}.",
    ),
    "error.whole": ("Enter a whole number.", "أدخل عددًا صحيحًا."),
    "error.choice": (
        "“{value}” is not an option. Choose one of: {choices}.",
        "«{value}» ليس من الاختيارات. اختر واحدًا من: {choices}.",
    ),
    "error.not_text": ("Give this as text.", "أدخل هذه القيمة كنص."),
    "error.too_long": (
        "Too long: the limit is {limit} characters.",
        "النص طويل جدًا: الحد الأقصى {limit} حرف.",
    ),
    "error.json": (
        "This is not valid JSON. Write it like {sample}",
        "هذه ليست صيغة JSON سليمة. اكتبها مثل {sample}",
    ),
    "error.unknown": (
        "“{name}” is not a known name. Use one of: {known}.",
        "الاسم «{name}» غير معروف. استخدم واحدًا من: {known}.",
    ),
    "error.unknown_near": (
        "“{name}” is not a known name. Did you mean {near}?",
        "الاسم «{name}» غير معروف. هل تقصد {near}؟",
    ),
    "error.only_if": (
        "{name} applies only when {choice} is {options}.",
        "يُستخدم {name} فقط عندما يكون {choice} هو {options}.",
    ),
    "error.not_mapping": ("Give the inputs as names with values.", "أدخل المدخلات على هيئة أسماء وقيم."),
    "error.pair": ("Write each input as NAME=VALUE.", "اكتب كل مدخل بالشكل `NAME=VALUE`."),
    "error.twice": ("Given twice: keep one value.", "أُدخل مرتين: اترك قيمة واحدة."),
    "error.file": ("The file could not be used: {reason}", "تعذّر استخدام الملف: {reason}"),
    "error.solver": (
        "The calculation did not converge, so there is no result. Change the inputs slightly, and please report this case.",
        "لم يصل الحساب إلى حل، فلا توجد نتيجة. غيّر المدخلات قليلًا، ونرجو الإبلاغ عن هذه الحالة.",
    ),
    "warning.unused": ("An input was not used. {reason}", "أحد المدخلات لم يُستخدم. {reason}"),
    "status.caution": ("OK, but breaks a rule", "آمن مع مخالفة"),
    "sheet.unverified_clause": (
        "{clause}, not checked against the code text",
        "{clause}، لم يُراجَع على نص الكود",
    ),
    "sheet.not_checked": ("Not checked: {things}.", "لم يُراجَع: {things}."),
    "sheet.list_separator": ("; ", "؛ "),
    "error.grade": (
        "“{value}” is not a known grade. Type the yield stress, or a grade such as `360/520`, `36/52` or `B420DWR`.",
        "«{value}» ليست رتبة معروفة. اكتب إجهاد الخضوع، أو رتبة مثل `360/520` أو `36/52` أو `B420DWR`.",
    ),
}
