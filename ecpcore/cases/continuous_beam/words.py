"""The words of this case."""

WORDS = {
    "case.continuous-beam": ("Continuous beam", "كمرة مستمرة"),
    "case.continuous-beam.about": (
        "Moments, sections, stirrups and curtailed bars, span by span.",
        "العزوم والقطاعات والكانات وتوقيف الأسياخ لكل بحر.",
    ),
    "example.beam.three": ("Three spans under a slab", "ثلاثة بحور تحت بلاطة"),
    "example.beam.notes": ("Four spans, from the course notes", "أربعة بحور، من مذكرات المقرر"),
    "example.beam.unequal": ("Unequal spans and an overhang", "بحور مختلفة وكابولي"),
    "field.continuous-beam.spans": ("Spans, in metres", "البحور بالمتر"),
    "help.continuous-beam.spans": (
        "Centre to centre, from the left, with spaces between: 6 6 4.5",
        "من المحور للمحور بدءًا من اليسار، وبينها مسافات: `6 6 4.5`",
    ),
    "field.continuous-beam.w_dead": ("Dead load", "الحمل الميت"),
    "field.continuous-beam.w_live": ("Live load", "الحمل الحي"),
    "field.continuous-beam.w": ("Or the ultimate load", "أو الحمل الأقصى"),
    "field.continuous-beam.ts": ("Slab thickness", "سمك البلاطة"),
    "help.continuous-beam.ts": ("Leave it empty for a rectangular beam.", "اتركه فارغًا للكمرة المستطيلة."),
    "field.continuous-beam.spacing": ("Spacing of the beams", "المسافة بين الكمرات"),
    "field.continuous-beam.method": ("Method", "الطريقة"),
    "beam.method.coefficients": ("coefficients", "المعاملات"),
    "beam.method.analysis": ("stiffness analysis", "التحليل بطريقة الجساءة"),
    "field.continuous-beam.shape": ("Shape with the slab", "الشكل مع البلاطة"),
    "field.overhang_left": ("Overhang on the left", "كابولي على اليسار"),
    "field.overhang_right": ("Overhang on the right", "كابولي على اليمين"),
    "field.continuous-beam.loads": ("Loads on single spans", "أحمال على بحور بعينها"),
    "help.continuous-beam.loads": (
        "They add to the loads above. Spans count from 1, and the left overhang is 0. Distances are from the span's left end.",
        "تُضاف إلى الأحمال السابقة. تُرقَّم البحور من 1 والكابولي الأيسر 0. والمسافات من الطرف الأيسر للبحر.",
    ),
    "field.top_end": ("Top bars past an end support ÷ Ln", "امتداد الحديد العلوي بعد الركيزة الطرفية ÷ `Ln`"),
    "field.top_inner": (
        "Top bars past an inner support ÷ Ln",
        "امتداد الحديد العلوي بعد الركيزة الداخلية ÷ `Ln`",
    ),
    "field.bottom_end": (
        "Bottom bars short of an end support ÷ Ln",
        "بُعد توقف الحديد السفلي عن الركيزة الطرفية ÷ `Ln`",
    ),
    "field.bottom_inner": (
        "Bottom bars short of an inner support ÷ Ln",
        "بُعد توقف الحديد السفلي عن الركيزة الداخلية ÷ `Ln`",
    ),
    "result.continuous-beam.M_hogging": ("Largest hogging moment", "أكبر عزم سالب"),
    "result.continuous-beam.M_sagging": ("Largest sagging moment", "أكبر عزم موجب"),
    "result.continuous-beam.Q_max": ("Largest shear", "أكبر قوة قص"),
    "beam.answer.section": ("Section", "القطاع"),
    "beam.answer.top": ("Most top bars", "أكبر تسليح علوي"),
    "beam.answer.bottom": ("Most bottom bars", "أكبر تسليح سفلي"),
    "beam.error.spans": (
        "Enter 1 to {limit} spans, such as 6 6 4.5",
        "أدخل من 1 إلى {limit} بحرًا، مثل `6 6 4.5`",
    ),
    "beam.error.both": (
        "Give the ultimate load, or the dead and live loads, but not both.",
        "أدخل الحمل الأقصى أو الحملين الميت والحي، لا الاثنين معًا.",
    ),
    "beam.error.no_load": (
        "Enter the ultimate load, or the dead and live loads.",
        "أدخل الحمل الأقصى، أو الحملين الميت والحي.",
    ),
    "beam.error.no_span": (
        "There is no such span. Use one of: {spans}.",
        "لا يوجد بحر بهذا الرقم. استخدم واحدًا من: {spans}.",
    ),
    "beam.error.support_width": (
        "A support must be narrower than half the shortest span.",
        "يجب أن يقل عرض الركيزة عن نصف أقصر بحر.",
    ),
    "beam.error.overhang": (
        "An overhang must reach at least {least} from the support's centre. Enter 0 for none.",
        "يجب أن يمتد الكابولي {least} على الأقل من محور الركيزة. أدخل 0 إن لم يوجد.",
    ),
    "beam.warning.not_valid": (
        "The coefficients need two spans or more, within 20% of each other, under uniform load and with no overhang. The beam was analysed instead.",
        "تشترط المعاملات بحرين فأكثر لا يزيد الفرق بينها عن 20%، وحملًا منتظمًا دون كوابيل. لذلك حُلّلت الكمرة إنشائيًا.",
    ),
    "beam.warning.heavy_live": (
        "The live load is more than the dead load, and the coefficients can miss hogging in the spans. Compare with the analysis.",
        "الحمل الحي أكبر من الميت، وقد تُغفل المعاملات عزومًا سالبة داخل البحور. قارن بالتحليل الإنشائي.",
    ),
    "beam.head.coefficients": ("Moments and shears by the coefficients", "العزوم وقوى القص بالمعاملات"),
    "beam.note.valid": (
        "The coefficients hold: the load is uniform, and the spans are within 20% of each other.",
        "المعاملات صالحة: الحمل منتظم والفرق بين البحور لا يزيد عن 20%.",
    ),
    "beam.ultimate_load": ("Ultimate load", "الحمل الأقصى"),
    "beam.support_moments": (
        "Over the supports, with the mean of two unequal spans",
        "فوق الركائز، بمتوسط البحرين إذا اختلفا",
    ),
    "beam.span_moments": ("In the spans", "في البحور"),
    "beam.shears": ("At each end of each span", "عند طرفي كل بحر"),
    "beam.note.diagrams": (
        "Between these values, each span has two parabolas of the full load: one through its support moments, and one that reaches its span moment from a simple end support. The ultimate reactions are sums of these shears, so they add up to more than the load. The working ones are from an analysis.",
        "بين هذه القيم لكل بحر منحنيان للحمل الكامل: أحدهما يمر بعزمي الركيزتين والآخر يبلغ عزم البحر من ركيزة طرفية بسيطة. وردود الأفعال القصوى مجموع قوى القص هذه، فيزيد مجموعها عن الحمل. أما ردود أفعال التشغيل فمن التحليل.",
    ),
    "beam.note.analysis": (
        "The supports are free to turn. An end support still gets the least top steel, for the restraint that it has in fact.",
        "الركائز حرة الدوران، ومع ذلك يوضع عند الركيزة الطرفية أقل تسليح علوي لما بها من تثبيت فعلي.",
    ),
    "beam.head.curtailment": ("Curtailment", "توقيف الأسياخ"),
    "beam.note.curtailment": (
        "By the empirical rule, top bars run a share of the longer clear span past a support's face, and up to half the bottom bars stop short of it. A bar is longer than that wherever the moments need it, with d to spare.",
        "بالطريقة التقريبية يمتد الحديد العلوي بعد وجه الركيزة نسبةً من البحر الخالص الأكبر، ويتوقف حتى نصف الحديد السفلي قبلها. ويُزاد طول السيخ حيثما احتاجته العزوم، مع مسافة `d` إضافية.",
    ),
    "frame.table.curtailment": ("Distances from the support's face", "المسافات من وجه الركيزة"),
    "frame.col.top_rule": ("Top, by the rule", "العلوي بالقاعدة"),
    "frame.col.top_drawn": ("Top, drawn", "العلوي المرسوم"),
    "frame.col.bottom_rule": ("Bottom, by the rule", "السفلي بالقاعدة"),
    "frame.col.bottom_drawn": ("Bottom, drawn", "السفلي المرسوم"),
    "beam.runs_on": ("not stopped", "مستمر"),
    "beam.note.not_checked": (
        "Cracking, fire, torsion, deflection under brittle finishes, deep-beam action, lateral buckling, the slab's own steel, and the supports.",
        "الشروخ والحريق واللي والترخيم تحت التشطيبات الحساسة وسلوك الكمرات العميقة والانبعاج الجانبي وتسليح البلاطة والركائز.",
    ),
    "field.continuous-beam.occupancy": ("Use of the building", "استخدام المبنى"),
    "help.continuous-beam.occupancy": (
        "Sets the share of the live load that acts with an earthquake.",
        "يحدد نسبة الحمل الحي التي تؤخذ مع الزلازل.",
    ),
    "help.continuous-beam.least_dead": (
        "0.9 is always tried too, as the code asks. Only a smaller factor changes anything.",
        "يؤخذ المعامل 0.9 دائمًا كما يشترط الكود، ولا يغيّر النتيجةَ إلا معامل أصغر منه.",
    ),
    "beam.error.load_kind": (
        "Give a span with w, or a span with P and at.",
        "أدخل بحرًا مع `w`، أو بحرًا مع `P` و`at`.",
    ),
}
