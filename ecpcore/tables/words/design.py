"""What was found in the members, and what was assumed of them."""

WORDS = {
    "table.stage.sizes": ("Finding sizes that work", "البحث عن أبعاد آمنة"),
    "table.ties": ("{count} Ø{bar}/m, {legs} legs", "`{count} Ø{bar}/m`، الأفرع {legs}"),
    "table.shear_force": ("{force}", "{force}"),
    "table.overloaded": (
        "The section does not carry its normal force and moments.",
        "القطاع لا يتحمل قوته المحورية وعزومه.",
    ),
    "table.shear_fails": (
        "A shear of {force} is too much. {problem}",
        "قوة القص {force} أكبر من المسموح. {problem}",
    ),
    "table.needs_stirrups": (
        "Members whose shear needs stirrups: {count}. The greatest is {force} in {name}, with {ties}.",
        "عدد العناصر التي يحتاج قصها إلى كانات: {count}. وأكبره {force} في {name}، ويحتاج {ties}.",
    ),
    "table.heavier_stirrups": (
        "The section's own stirrups are too light for its shear, which needs {ties}.",
        "كانات القطاع أخف مما يلزم للقص، فهو يحتاج {ties}.",
    ),
    "table.torsion": (
        "The torque is over {limit}, so it may not be neglected; its steel is not designed.",
        "عزم اللي أكبر من {limit} فلا يجوز إهماله، ولم يُصمم حديده.",
    ),
    "table.beam_is_pushed": (
        "The compression is over {ratio} fcu Ac, so it acts as a column; its buckling and ties are not checked.",
        "الضغط أكبر من `{ratio} fcu Ac` فتعمل الكمرة كعمود، ولم يُراجع انبعاجها ولا كاناتها كعمود.",
    ),
    "table.deep_beam": (
        "The span is at most {ratio} d, so it is a deep beam, for which these rules do not hold.",
        "البحر لا يزيد على `{ratio} d` فهي كمرة عميقة لا تنطبق عليها هذه القواعد.",
    ),
    "table.no_middle_station": (
        "The table has no forces between the ends, so the bottom bars may miss the span's moment.",
        "لا يذكر الجدول قوى بين الطرفين، فقد لا يغطي الحديد السفلي عزم منتصف البحر.",
    ),
    "table.unsized": (
        "Not checked, since the file gives them no rectangle or circle of a usable size: {names}. Give each a line in the sections (`sections`).",
        "لم تُراجع لأن الملف لا يعطيها قطاعًا مستطيلًا أو دائريًا بأبعاد صالحة: {names}. اكتب لكل منها سطرًا في القطاعات (`sections`).",
    ),
    "table.no_section_tables": (
        "The file has no section tables. Export the frame assignments and the section definitions with the forces, or type the sizes.",
        "ليس في الملف جداول قطاعات. صدّر تخصيص القطاعات وتعريفاتها مع القوى، أو اكتب الأبعاد.",
    ),
    "table.no_file_sizes": (
        "The file has no section tables, so the section in the form is used.",
        "ليس في الملف جداول قطاعات، فاستُخدم القطاع المكتوب في النموذج.",
    ),
    "table.typed_unused": (
        "The sizes are the file's, so the section in the form is not used.",
        "الأبعاد مأخوذة من الملف، فلم يُستخدم القطاع المكتوب في النموذج.",
    ),
    "table.file_sizes_unused": (
        "The file gives its own sizes, but the typed section was used. Choose the file's with `sizes=file`.",
        "في الملف أبعاده الخاصة، لكن استُخدم القطاع المكتوب. اختر أبعاد الملف بـ `sizes=file`.",
    ),
    "table.take_file_sizes": ("Use the file's sizes", "استخدم أبعاد الملف"),
    "table.take_own_lengths": ("Use each column's own length", "استخدم طول كل عمود"),
    "table.beam_like": (
        "Taken as columns, though they have almost no normal force: {names}. If they are beams, say so in the sections, as in `12: 250x600 beam`.",
        "أُخذت أعمدة مع أن قوتها المحورية ضئيلة: {names}. إن كانت كمرات فاذكر ذلك في القطاعات، مثل `12: 250x600 beam`.",
    ),
    "table.method.shear": (
        "Shear is checked both ways, at every station, with each row's own N. A torque is compared with the one that may be neglected.",
        "يُراجع القص في الاتجاهين عند كل موضع مع قوة `N` للصف نفسه. ويُقارن عزم اللي بالحد الذي يجوز إهماله.",
    ),
    "table.method.pier": (
        "A pier is designed as a column. For shear along it, d is {share} of its length.",
        "يُصمم الحائط كعمود. وللقص في اتجاه طوله يؤخذ `d` بنسبة {share} من الطول.",
    ),
    "table.method.circle": (
        "For shear, a circle counts as the square of the same area.",
        "في القص تؤخذ الدائرة مربعًا له المساحة نفسها.",
    ),
    "table.method.slender": (
        "In a slender column each row takes its case's larger end moments, and buckling counts the moments at the other end.",
        "في العمود النحيف يأخذ كل صف عزمي الطرف الأكبر في حالته، ويُحسب الانبعاج مع عزمي الطرف الآخر.",
    ),
    "unchecked.large_torsion": ("torsion past its threshold", "اللي الذي يتجاوز حد الإهمال"),
    "unchecked.given_ties": (
        "that the stirrups are as listed",
        "أن الكانات كما هو مذكور",
    ),
    "unchecked.between_stations": (
        "a beam's moments between its stations",
        "عزوم الكمرة بين المواضع المذكورة",
    ),
    "unchecked.curtailment": ("where a beam's bars stop", "أماكن إيقاف أسياخ الكمرات"),
    "unchecked.slab_and_hung": (
        "hung loads, and that a beam is over 2.5 slabs deep",
        "الأحمال المعلقة، وأن عمق الكمرة يزيد على 2.5 من سمك البلاطة",
    ),
    "unchecked.held_ends": (
        "that a floor holds each column both ways at both ends",
        "أن سقفًا يمسك كل عمود في الاتجاهين عند طرفيه",
    ),
    "unchecked.walls": (
        "a wall's boundary zones, and that each pier is one straight wall",
        "مناطق أطراف الحوائط، وأن كل حائط مستقيم من جزء واحد",
    ),
    "unchecked.same_on_every_storey": (
        "that a label has this section on every storey",
        "أن للعنصر هذا القطاع في كل الأدوار",
    ),
    "unchecked.file_materials": ("that fcu is that of {names}", "أن `fcu` هي مقاومة {names}"),
    "table.weaker_concrete": (
        "The file's {name} reads as {strength}, but was taken at fcu = {fcu}. Give it its own fcu (`concretes`).",
        "خرسانة {name} في الملف مقاومتها {strength}، لكنها أُخذت بمقاومة {fcu}. اكتب لها مقاومتها (`concretes`).",
    ),
    "table.unknown_concrete": (
        "The file has several materials, and {name} may be weaker than fcu = {fcu}. Give it its own fcu (`concretes`).",
        "في الملف عدة مواد، وقد تكون {name} أضعف من {fcu}. اكتب لها مقاومتها (`concretes`).",
    ),
    "table.compound_pier": (
        "The pier has several parts, and was taken as one straight wall, which overrates an L, a U or a core. If it is straight, give its size in the sections (`sections`).",
        "الحائط من عدة أجزاء وأُخذ حائطًا مستقيمًا واحدًا، وهذا يبالغ في مقاومة شكل `L` أو `U` أو النواة. إن كان مستقيمًا فاكتب أبعاده في القطاعات (`sections`).",
    ),
    "table.slender_by_stations": (
        "Taken as short, though stations that span up to {length} make it slender. Give the height, or `own_lengths=yes`.",
        "أُخذ عمودًا قصيرًا، مع أن مواضع قواه تمتد حتى {length} فيكون نحيفًا. أدخل الارتفاع أو `own_lengths=yes`.",
    ),
    "unchecked.no_forces": (
        "the model's members that have no forces here ({count})",
        "عناصر النموذج التي ليس لها قوى هنا ({count})",
    ),
    "unchecked.taken_as_beams": (
        "that those with almost no normal force are beams ({names})",
        "أن العناصر ذات القوة المحورية الضئيلة كمرات ({names})",
    ),
}
