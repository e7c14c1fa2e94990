"""The words of the links that carry reactions onward."""

WORDS = {
    "onward.head.beam": ("To the columns or the frames", "إلى الأعمدة أو الإطارات"),
    "onward.head.feet": ("To the footings", "إلى القواعد"),
    "frame.table.onward": ("What each support carries", "ما تحمله كل ركيزة"),
    "frame.table.feet": ("Each distinct foot, under D + L", "كل ركيزة مختلفة، تحت `D + L`"),
    "frame.col.to_column": ("Column", "عمود"),
    "frame.col.to_frame": ("Frame", "إطار"),
    "frame.col.to_footing": ("Footing", "القاعدة"),
    "frame.col.other_cases": ("Other load cases", "حالات تحميل أخرى"),
    "frame.col.ahead": ("Positive M, H and shift", "الاتجاه الموجب لـ `M` و`H` والترحيل"),
    "onward.ahead.left": ("To the left", "إلى اليسار"),
    "onward.ahead.right": ("To the right", "إلى اليمين"),
    "onward.ahead.both": ("Left at {left}; right at {right}", "يسارًا عند {left}، ويمينًا عند {right}"),
    "onward.open": ("Open", "افتح"),
    "onward.column": ("A column under {nodes}, for this beam alone", "عمود تحت {nodes}، لهذه الكمرة وحدها"),
    "onward.frame": (
        "{count} such beams at {nodes}, on a trial frame of {span}",
        "{count} كمرات مثلها عند {nodes}، على إطار مبدئي بحره {span}",
    ),
    "onward.footing": ("The footing at {nodes}", "القاعدة عند {nodes}"),
    "onward.footing_unweighed": (
        "The footing at {nodes}, with no self-weight of the frame added",
        "القاعدة عند {nodes}، دون إضافة الوزن الذاتي للإطار",
    ),
    "onward.note.split": (
        "Working loads. The live load stands on just the spans that press each support.",
        "أحمال تشغيل. والحمل الحي على البحور التي تضغط كل ركيزة فقط.",
    ),
    "onward.note.coefficients": (
        "Neither is less than the coefficients' shears give, with their additions for continuity.",
        "ولا يقل أي منهما عما تعطيه معاملات القص بزياداتها للاستمرارية.",
    ),
    "onward.note.unsplit": (
        "Some loads are not given as dead and live, so the ultimate reaction is carried, with those loads on all their spans. Live load on some spans only can press a support more.",
        "بعض الأحمال غير مفصول إلى ميت وحي، فيُنقل رد الفعل الأقصى وتلك الأحمال على كل بحورها. وقد يزيد رد الفعل إذا كان الحمل الحي على بعض البحور فقط.",
    ),
    "onward.note.alone": (
        "A link carries this beam alone. Add other beams, the floors above and a column's own weight.",
        "ينقل الرابط هذه الكمرة وحدها. أضف الكمرات الأخرى والأدوار العليا ووزن العمود.",
    ),
    "onward.note.lateral": (
        "No link is offered: it would leave this beam's wind or earthquake load behind.",
        "لا يُعرض رابط: فلن ينقل حمل الرياح أو الزلازل الواقع على هذه الكمرة.",
    ),
    "onward.note.lifted": (
        "No link is offered at {nodes}: it can lift, and must be designed to be held down.",
        "لا يُعرض رابط عند {nodes}: فقد تتعرض للرفع، ويجب تصميمها لمقاومته.",
    ),
    "onward.note.feet": (
        "A footing gets the dead and the live reactions, and each other combination that can govern it, with its live pattern, wind or earthquake. At a hinge the column's side is the width that bears.",
        "تأخذ القاعدة ردود الأفعال الميتة والحية، وكل تجميعة أخرى قد تحكم تصميمها بتوزيع حملها الحي ورياحها أو زلازلها. وعند المفصلة يكون ضلع العمود هو عرض الارتكاز.",
    ),
    "onward.note.feet_unsplit": (
        "No footing is offered: it needs the working loads, and the dead load alone. Give every load as dead or live.",
        "لا تُعرض قاعدة: فهي تحتاج إلى أحمال التشغيل وإلى الحمل الميت وحده. أدخل كل حمل ميتًا أو حيًا.",
    ),
    "onward.note.no_own_weight": (
        "No footing is offered: it would not carry the frame's own weight. Turn the self-weight on.",
        "لا تُعرض قاعدة: فلن تحمل وزن الإطار. فعّل الوزن الذاتي.",
    ),
    "onward.note.no_column": (
        "No footing is offered at {nodes}: it needs just one column standing on it.",
        "لا تُعرض قاعدة عند {nodes}: فهي تحتاج إلى عمود واحد فقط يقوم عليها.",
    ),
    "onward.note.too_many": (
        "No footing is offered at {nodes}: more load cases can govern it than a footing takes.",
        "لا تُعرض قاعدة عند {nodes}: فحالات التحميل التي قد تحكمها أكثر مما تقبله القاعدة.",
    ),
}
