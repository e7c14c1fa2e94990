"""A frame's joints, schedule and drawings."""

WORDS = {
    "frame.head.joints": ("Joints and supports", "الوصلات والركائز"),
    "frame.note.joint": ("{kind} ({nodes}). {rule}", "{kind} ({nodes}). {rule}"),
    "frame.joint.closing": ("Closing joint", "وصلة غلق"),
    "frame.joint.closing.rule": (
        "The tension is outside. The bars run round the corner unbroken, with no lap at the peak moment.",
        "الشد من الخارج، فتدور الأسياخ حول الركن متصلة دون وصلات عند أقصى عزم.",
    ),
    "frame.joint.opening": ("Opening joint", "وصلة فتح"),
    "frame.joint.opening.rule": (
        "The tension is inside. The bars cross, and each is anchored by Ld beyond the crossing.",
        "الشد من الداخل، فتتقاطع الأسياخ (مقص) ويمتد كل منها مسافة `Ld` بعد التقاطع.",
    ),
    "frame.joint.kink": ("Kink", "انكسار"),
    "frame.joint.kink.rule": (
        "The tension is on the re-entrant side. The bars cross, and each is anchored by Ld beyond the crossing.",
        "الشد جهة الزاوية الداخلة، فتتقاطع الأسياخ (مقص) ويمتد كل منها مسافة `Ld` بعد التقاطع.",
    ),
    "frame.joint.step": ("Change of depth", "تغيّر العمق"),
    "frame.joint.step.rule": (
        "No bar follows the step. Each member's bars are anchored past it.",
        "لا يُكسَّح سيخ مع الدرجة، بل تُربط أسياخ كل عضو بعدها.",
    ),
    "frame.joint.three": ("Joint of three or more members", "وصلة ثلاثة أعضاء أو أكثر"),
    "frame.joint.three.rule": (
        "Bars run through where two faces continue each other. The others are anchored by Ld in the joint.",
        "تستمر الأسياخ بين الوجهين المتصلين، ويُربط الباقي مسافة `Ld` داخل الوصلة.",
    ),
    "frame.joint.link": ("Hinged joint", "وصلة مفصلية"),
    "frame.joint.link.rule": (
        "The hinged member's bars are anchored in the other member. None runs round the corner to carry a moment.",
        "تُربط أسياخ العضو المفصلي داخل العضو الآخر، ولا يدور أي منها حول الركن لينقل عزمًا.",
    ),
    "frame.joint.crown": ("Internal hinge", "مفصلة داخلية"),
    "frame.joint.crown.rule": (
        "The main bars stop on each side. Crossed dowels carry the shear, and close stirrups hold the splitting.",
        "تتوقف الأسياخ الرئيسية على الجانبين، وتنقل الأشاير المتقاطعة القص، وتقاوم الكانات المكثفة الانفلاق.",
    ),
    "frame.joint.hinged": ("Hinged support", "ركيزة مفصلية"),
    "frame.joint.hinged.rule": (
        "The main bars stop above the footing. Crossed dowels carry the thrust, and 10 stirrups a metre hold the splitting.",
        "تتوقف الأسياخ الرئيسية فوق القاعدة، وتنقل الأشاير المتقاطعة القوة الأفقية، وتقاوم 10 كانات في المتر الانفلاق.",
    ),
    "frame.joint.pad": ("Real hinge", "مفصلة حقيقية"),
    "frame.joint.pad.rule": (
        "The column stands on a neoprene pad, with splitting steel above and below it. The pad or its keep must carry the horizontal reaction.",
        "يرتكز العمود على وسادة نيوبرين مع حديد لمقاومة الانفلاق فوقها وتحتها. ويجب أن تتحمل الوسادة أو مصدّها رد الفعل الأفقي.",
    ),
    "frame.joint.fixed": ("Fixed support", "ركيزة مثبّتة"),
    "frame.joint.fixed.rule": (
        "Every bar, or its starter, is anchored by Ld in the footing. If the moment reverses, both faces have the same steel.",
        "يُربط كل سيخ أو إشارته مسافة `Ld` داخل القاعدة، ويتساوى تسليح الوجهين إذا انعكس العزم.",
    ),
    "frame.note.dowels": (
        "Dowels lean 30° to the axis. Their sideways parts carry the shear, and their lengthwise parts any tension, or the thrust that the throat cannot bear, at fy/γs.",
        "تميل الأشاير `30°` على المحور، وتحمل مركبتها الجانبية القص ومركبتها الطولية أي شد أو ما يزيد من الضغط على تحمّل الرقبة، عند `fy/γs`.",
    ),
    "frame.col.length": ("Length", "الطول"),
    "frame.note.schedule": (
        "A varying stirrup is listed at its mean length. Bars over 12 m are lapped where their face works least.",
        "الكانة المتغيرة مذكورة بطولها المتوسط. وما زاد عن 12 م يوصل بركوب عند أقل إجهاد.",
    ),
    "frame.figure.elevation": (
        "Reinforcement at 1:50, and the moment of resistance over the moments",
        "التسليح بمقياس `1:50`، وعزم المقاومة فوق العزوم",
    ),
    "frame.figure.key": (
        "Key elevation at 1:100, and the moment of resistance over the moments",
        "الواجهة الدليلية بمقياس `1:100`، وعزم المقاومة فوق العزوم",
    ),
    "frame.figure.beams": (
        "Each beam at 1:50, with its bars drawn apart",
        "الكمرات وتفريد أسياخها بمقياس `1:50`",
    ),
    "frame.figure.columns": (
        "Each column at 1:50, with its bars drawn apart",
        "الأعمدة وتفريد أسياخها بمقياس `1:50`",
    ),
    "frame.drawing.key": ("KEY ELEVATION  1:{scale}", "واجهة دليلية `1:{scale}`"),
    "frame.drawing.beam": ("BEAM {name}  1:{scale}", "كمرة {name} `1:{scale}`"),
    "frame.drawing.column": ("COLUMN {name}  1:{scale}", "عمود {name} `1:{scale}`"),
    "frame.drawing.tie": ("TIE {name}  1:{scale}", "شدّاد {name} `1:{scale}`"),
    "frame.drawing.link": ("LINK {name}  1:{scale}", "عضو رابط {name} `1:{scale}`"),
    "frame.drawing.cantilever": ("CANTILEVER {name}  1:{scale}", "كابولي {name} `1:{scale}`"),
    "frame.drawing.see_view": (
        "The bars of {names} are marked in their own views.",
        "أسياخ {names} مرقّمة في تفاصيلها المنفصلة.",
    ),
    "frame.drawing.in_joints": (
        "Stirrups keep their spacing into the joints, as far as they are drawn.",
        "تستمر الكانات بتقسيطها داخل الوصلات إلى حيث رُسمت.",
    ),
    "frame.top_and_bottom": ("{top} top, {bottom} bottom", "{top} علوي، {bottom} سفلي"),
    "frame.two_faces": ("{first}, and {second} opposite", "{first}، وفي الوجه المقابل {second}"),
    "frame.drawing.shapes": ("BAR SHAPES, NOT TO SCALE", "أشكال الأسياخ، دون مقياس"),
    "frame.drawing.shapes_key": (
        "Outside sizes in {unit}. An angle is how far the bar turns from straight.",
        "الأبعاد خارجية بوحدة {unit}. والزاوية هي انحراف السيخ عن استقامته.",
    ),
    "frame.drawing.top_is_left": ("Top = left face of {names}", "الأعلى هو الوجه الأيسر في {names}"),
    "frame.drawing.top_is_right": ("Top = right face of {names}", "الأعلى هو الوجه الأيمن في {names}"),
    "frame.drawing.lap": ("lap {length}", "وصلة {length}"),
    "frame.drawing.from_face": ("{length} from face at {node}", "{length} من الوجه عند {node}"),
    "frame.drawing.set_out": (
        "Cut-offs are measured from the nearer face. Levels are of the top of concrete, in m.",
        "نهايات الأسياخ مقيسة من الوجه الأقرب، والمناسيب لظهر الخرسانة بالمتر.",
    ),
    "frame.figure.section": ("Cross-sections at 1:10", "القطاعات العرضية بمقياس `1:10`"),
    "frame.figure.joints": ("Joints and supports at 1:25", "الوصلات والركائز بمقياس `1:25`"),
    "frame.figure.bars": ("The shape of each mark, not to scale", "تفريد الأسياخ، دون مقياس"),
    "frame.drawing.elevation": ("REINFORCEMENT ELEVATION  1:{scale}", "قطاع طولي للتسليح `1:{scale}`"),
    "frame.drawing.materials": (
        "fcu {fcu}, fy {fy}, stirrups {stirrups}, clear cover {cover}. Sizes in {unit}.",
        "الخرسانة {fcu}، الحديد {fy}، الكانات {stirrups}، الغطاء {cover}. الأبعاد بوحدة {unit}.",
    ),
    "frame.drawing.apart": (
        "Bars are drawn apart; the sections show their rows.",
        "الأسياخ مرسومة متباعدة، وصفوفها في القطاعات.",
    ),
    "frame.drawing.resistance": ("MOMENT OF RESISTANCE ({unit})", "عزم المقاومة ({unit})"),
    "frame.drawing.resistance_of_beams": (
        "MOMENT OF RESISTANCE: BEAMS ({unit})",
        "عزم مقاومة الكمرات ({unit})",
    ),
    "frame.drawing.resistance_of_columns": (
        "MOMENT OF RESISTANCE: COLUMNS ({unit})",
        "عزم مقاومة الأعمدة ({unit})",
    ),
    "frame.drawing.resistance_key": (
        "Shaded: the moments M. Line: what the anchored bars resist, Mr. Values: M / Mr.",
        "المظلل: العزوم `M`. الخط: ما تقاومه الأسياخ المربوطة `Mr`. القيم: `M / Mr`.",
    ),
    "frame.drawing.section": ("SEC. {number}", "قطاع {number}"),
    "frame.drawing.legs": (
        "A size in brackets is the outside length of a bent bar's leg.",
        "البعد بين قوسين هو الطول الخارجي لضلع السيخ المثني.",
    ),
    "frame.drawing.twin": ("The same bars again in {name}", "تتكرر الأسياخ نفسها في {name}"),
    "frame.drawing.mirrored": (
        "The same bars again, mirrored, in {name}",
        "تتكرر الأسياخ نفسها معكوسة في {name}",
    ),
    "frame.drawing.couplers": (
        "Solid marks on a tie's bars are couplers. Do not lap them.",
        "العلامات المصمتة على أسياخ الشدّاد وصلات ميكانيكية. لا توصل بالتراكب.",
    ),
}
