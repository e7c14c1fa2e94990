"""Marks, slips and the answer key."""

WORDS = {
    "exercise.solution": ("The solution", "الحل"),
    "exercise.the_rest": ("The rest", "بقية الحل"),
    "exercise.in_all": (
        "That is the steel in all: half of it goes on each face.",
        "هذا إجمالي التسليح، ويوضع نصفه في كل وجه.",
    ),
    "exercise.printed_chart": (
        "That is the reading from the printed chart for `ζ = {zeta}`.",
        "هذه قراءة المنحنى المطبوع عند `ζ = {zeta}`.",
    ),
    "exercise.notes_unsafe": (
        "This steel does not carry the load. The notes read the two-face chart and spread its steel on four faces; {area} placed so has a utilisation of {utilisation}. Read the four-face chart.",
        "هذا التسليح لا يتحمل الحمل. تقرأ المذكرات منحنى الوجهين وتوزع تسليحه على أربعة أوجه، ونسبة استغلال {area} بهذا التوزيع {utilisation}. استخدم منحنى الأوجه الأربعة.",
    ),
    "exercise.no_answer": (
        "The hand method finds no answer at your size.",
        "لا تصل الطريقة اليدوية إلى إجابة بالأبعاد التي اخترتها.",
    ),
    "exercise.not_possible": ("That cannot be used here.", "لا يمكن استخدام هذه القيمة هنا."),
    "exercise.own_choice": ("Marked with what you chose above.", "صُححت حسب ما اخترته أعلاه."),
    "exercise.bars": ("Bars on the tension face", "أسياخ وجه الشد"),
    "exercise.bars_opposite": ("Bars on the opposite face", "أسياخ الوجه المقابل"),
    "exercise.bars_side": ("Bars on each side", "أسياخ كل جانب"),
    "exercise.bars_carry": (
        "Your bars carry the load, at a utilisation of {utilisation}.",
        "أسياخك تتحمل الحمل بنسبة استغلال {utilisation}.",
    ),
    "exercise.bars_fail": ("Your section is inadequate.", "قطاعك غير آمن."),
    "exercise.bars_break_a_rule": (
        "Your bars carry the load, but break a rule.",
        "أسياخك تتحمل الحمل لكنها تخالف شرطًا.",
    ),
    "exercise.student": ("Student's number", "رقم الطالب"),
    "exercise.student_number": (
        "A student's number is up to {limit} digits, and nothing else.",
        "رقم الطالب أرقام فقط، بحد أقصى {limit} خانة.",
    ),
    "exercise.many_students": (
        "Too many students: the limit is {limit}.",
        "عدد الطلاب كبير: الحد الأقصى {limit}.",
    ),
    "exercise.key": ("Answer key", "نموذج الإجابة"),
    "exercise.verdict": ("Verdict", "الحكم"),
    "exercise.from": ("{result}, from", "{result}، من"),
    "exercise.to": ("{result}, to", "{result}، إلى"),
    "slip.units": (
        "The digits are right, but in the other unit system: check mm against cm.",
        "الأرقام صحيحة لكن بالوحدات الأخرى: راجع المليمتر والسنتيمتر.",
    ),
    "slip.minimum": (
        "That is the steel before the minimum. Check the minimum.",
        "هذا هو التسليح قبل الحد الأدنى. راجع الحد الأدنى.",
    ),
    "slip.d_for_t": ("That is d. Add the cover to get t.", "هذا هو `d`. أضف الغطاء لتحصل على `t`."),
    "slip.not_rounded": ("Round the size up to the next step.", "قرّب البعد بالزيادة إلى المقاس التالي."),
    "slip.t_for_d": (
        "It looks as if you used the overall depth t in place of d.",
        "يبدو أنك استخدمت العمق الكلي `t` بدلًا من `d`.",
    ),
    "slip.force_term": (
        "It looks as if you left out the force's own term, the force over `fy/γs`.",
        "يبدو أنك أسقطت حد القوة، أي القوة مقسومة على `fy/γs`.",
    ),
    "slip.not_factored": (
        "It looks as if the loads were not factored.",
        "يبدو أن الأحمال لم تُضرب في معاملاتها.",
    ),
    "exercise.assumed_chart": (
        "That is the reading at `ζ = {zeta}`, which the notes assume. This section's own ζ is smaller and needs more steel, so prove your bars.",
        "هذه القراءة عند `ζ = {zeta}` كما تفترض المذكرات. قيمة `ζ` الفعلية لهذا القطاع أصغر وتحتاج تسليحًا أكبر، فتحقق من أسياخك.",
    ),
    "exercise.size_first": (
        "Enter the section's size first, to place your bars in.",
        "أدخل أبعاد القطاع أولًا لتوضع فيه أسياخك.",
    ),
}
