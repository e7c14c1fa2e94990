"""Cases and combinations."""

WORDS = {
    "table.cases": ("Cases and combinations", "حالات التحميل والتراكيب"),
    "table.cases_found": ("The file's cases", "حالات الملف"),
    "table.combinations_made": ("The combinations that were made from them", "التراكيب المكوّنة منها"),
    "table.nature.combination": ("Combination", "تركيب أحمال"),
    "table.nature.unstated": ("Not stated; taken as a combination", "غير مذكور، ويؤخذ تركيبًا"),
    "table.nature.load": ("Load case", "حالة تحميل"),
    "table.nature.spectrum": ("Spectrum", "طيف استجابة"),
    "table.nature.mode": ("Mode shape", "نمط اهتزاز"),
    "table.use.checked": ("Checked", "رُوجعت"),
    "table.use.combined": ("Feeds the combinations", "تدخل في التراكيب"),
    "table.use.left_out": ("Left out", "مستبعدة"),
    "table.leave_out": ("Leave out", "استبعد"),
    "table.take_back": ("Take back", "أعِد"),
    "table.corners": (
        "Max and Min are only bounds, so each of their N is tried with the worst of both rows' moments and shears.",
        "القيمتان `Max` و`Min` حدّان فقط، فتُجرّب كل `N` منهما مع أسوأ عزوم الصفين وقوى قصهما.",
    ),
    "table.lone_bound": (
        "An envelope has only one of its Max and Min here, so its other side is not checked.",
        "للغلاف هنا حد واحد من `Max` و`Min`، فلم يُراجع جانبه الآخر.",
    ),
    "table.not_ultimate": (
        "These are load cases, not ultimate loads: {names}. Give their combinations, one to a line.",
        "هذه حالات تحميل وليست أحمالًا قصوى: {names}. اكتب تراكيبها، تركيبًا في كل سطر.",
    ),
    "table.proposal": ("By their names, the code's are: {lines}", "تراكيب الكود حسب أسمائها: {lines}"),
    "table.unplaced": (
        "(Add these by hand, since their names do not tell their kind: {names}.)",
        "(أضف هذه يدويًا، فأسماؤها لا تدل على نوعها: {names}.)",
    ),
    "table.no_proposal": (
        "No dead load was recognised among the load cases, so type the combinations. The table has: {names}.",
        "لم يُعرف حمل ميت بين حالات التحميل، فاكتب التراكيب بنفسك. في الجدول: {names}.",
    ),
    "table.nothing_chosen": (
        "No load is left to check. The table has: {names}. A mode shape is no load.",
        "لم يبقَ حمل للمراجعة. في الجدول: {names}. ونمط الاهتزاز ليس حملًا.",
    ),
    "table.only_service": (
        "By their names these are service combinations: {names}. Export the ultimate ones; or, if these are ultimate, name them here.",
        "هذه تراكيب تشغيل حسب أسمائها: {names}. صدّر التراكيب القصوى، أو اكتب أسماء هذه هنا إن كانت قصوى.",
    ),
    "table.some_service": (
        "These look like service combinations, and were checked as ultimate: {names}. They can be left out by name (`cases`).",
        "تبدو هذه تراكيب تشغيل، وقد رُوجعت كأحمال قصوى: {names}. يمكن استبعادها بالاسم (`cases`).",
    ),
    "table.all_service": (
        "Nothing that was checked looks factored: {names}. The verdict holds only for ultimate loads.",
        "لا يبدو أن أيًا مما رُوجع مضروب في معاملات: {names}. النتيجة صحيحة للأحمال القصوى فقط.",
    ),
    "table.taken_as_ultimate": (
        "Load cases were checked with no factors, as you chose: {names}.",
        "رُوجعت حالات تحميل بلا معاملات حسب اختيارك: {names}.",
    ),
    "table.not_a_load": (
        "“{name}” is a mode shape or a bare spectrum, and is no load to check. A spectrum may enter a combination.",
        "«{name}» نمط اهتزاز أو طيف منفرد، وليس حملًا يُراجع. يمكن أن يدخل الطيف في تركيب.",
    ),
    "table.no_cases": (
        "The table names no cases. Clear this field, or give the table a column titled Case.",
        "لا يذكر الجدول حالات تحميل. امسح هذه الخانة، أو أضف إلى الجدول خانة بعنوان `Case`.",
    ),
    "table.left_out.load": (
        "Left out, as load cases with no factors: {names}.",
        "استُبعدت لأنها حالات تحميل بلا معاملات: {names}.",
    ),
    "table.left_out.spectrum": (
        "Left out, as bare spectra: {names}.",
        "استُبعدت لأنها أطياف استجابة منفردة: {names}.",
    ),
    "table.left_out.mode": ("Left out, as mode shapes: {names}.", "استُبعدت لأنها أنماط اهتزاز: {names}."),
    "table.left_out.unchosen": (
        "Left out, as combinations that are not chosen: {names}.",
        "استُبعدت لأنها تراكيب غير مختارة: {names}.",
    ),
    "table.combination_line": (
        "“{line}” is not clear. Write a line like `1.4 Dead + 1.6 Live` or `0.9 Dead ± EQX`.",
        "«{line}» غير واضح. اكتب السطر مثل `1.4 Dead + 1.6 Live` أو `0.9 Dead ± EQX`.",
    ),
    "table.large_factor": (
        "“{line}” has a factor over {limit}. Check its decimal point.",
        "في «{line}» معامل أكبر من {limit}. راجع العلامة العشرية.",
    ),
    "table.name_twice": (
        "Two combinations are named “{name}”. Rename one.",
        "يوجد تركيبان بالاسم «{name}». غيّر اسم أحدهما.",
    ),
    "table.too_many_combinations": (
        "Too many combinations: the limit is {limit}.",
        "عدد التراكيب كبير: الحد الأقصى {limit}.",
    ),
    "table.too_many_loads": (
        "These combinations make more than {limit} loads. Use fewer, or split the table.",
        "تُنتج هذه التراكيب أكثر من {limit} حمل. قلّلها أو قسّم الجدول.",
    ),
    "table.case_lacking": (
        "{member} has no “{name}” at the place of row {row}, so it cannot be combined. Export every case for every member.",
        "ليس للعنصر {member} حالة «{name}» عند موضع الصف {row}، فلا يمكن تركيبها. صدّر كل الحالات لكل العناصر.",
    ),
    "table.no_loads": (
        "Not checked, since no chosen case loads them: {names}.",
        "لم تُراجع لأنه لا توجد لها حالة مختارة: {names}.",
    ),
    "unchecked.load_cases": (
        "the load cases in no combination ({names})",
        "حالات التحميل التي لم تدخل في تركيب ({names})",
    ),
    "unchecked.other_combinations": ("that no combination is missing", "أنه لا ينقص أي تركيب"),
    "table.under_gravity": (
        "The loads that were checked are lighter than the file's own {gravity}. They may be service loads, or another code's. Add that combination (`combinations`).",
        "الأحمال التي رُوجعت أخف من `{gravity}` محسوبًا من الملف نفسه، فقد تكون أحمال تشغيل أو من كود آخر. أضف هذا التركيب (`combinations`).",
    ),
    "table.no_gravity": (
        "No combination that was checked has the code's {dead} D + {live} L. They may be service loads, or another code's. Export that combination too.",
        "ليس بين التراكيب التي رُوجعت تركيب الكود `{dead} D + {live} L`، فقد تكون أحمال تشغيل أو من كود آخر. صدّر هذا التركيب أيضًا.",
    ),
}
