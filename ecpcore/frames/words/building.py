"""What makes a frame fit to be built: room for its bars, splices at its floors, and hanger stirrups."""

WORDS = {
    "frame.head.building": (
        "Room for the bars, splices and hangers",
        "اتساع المقطع للأسياخ، والأشاير، وكانات التعليق",
    ),
    "frame.note.room": (
        "Wherever bars cross, they fill at most {share} of the width inside the stirrups. That includes the joints.",
        "حيثما تقاطعت الأسياخ فلا تشغل أكثر من {share} من العرض داخل الكانات، ويشمل ذلك مناطق التقاء الأعضاء.",
    ),
    "frame.note.lap_gaps": (
        "Lapped bars lie side by side in pairs, with the usual clear gap from one pair to the next.",
        "توضع الأسياخ المتراكبة متجاورة مثنى مثنى، وبين كل زوج والتالي الخلوص المعتاد.",
    ),
    "frame.note.short_rows": (
        "{names}: to leave that room, a row has at most {count} bars.",
        "{names}: لتوفير هذا الاتساع لا يزيد عدد أسياخ الصف على {count}.",
    ),
    "frame.fault.room": (
        "{name}, near {node}: the bars that lap or cross need {needed} across the width, and have {room}. Make it wider, or use thinner bars.",
        "{name} قرب {node}: الأسياخ المتراكبة أو المتقاطعة تحتاج {needed} من العرض والمتاح {room}. زد العرض أو استخدم قطرًا أصغر.",
    ),
    "frame.fault.roomy": (
        "{names}: a width of {width} would leave room for the bars.",
        "{names}: عرض {width} يتسع للأسياخ.",
    ),
    "frame.warning.widened": (
        "{names}: widened to {width}, to leave room for the bars that lap or cross. Give a width to keep it fixed.",
        "{names}: زيد العرض إلى {width} ليتسع للأسياخ المتراكبة أو المتقاطعة. أدخل العرض إن أردت تثبيته.",
    ),
    "frame.note.floor_splices": (
        "{names}: the bars from below stand one lap out of the floor, and the column's own bars start on it.",
        "{names}: تبرز الأسياخ من أسفل فوق السقف بطول الوصلة (أشاير)، وتبدأ أسياخ العمود من منسوبه.",
    ),
    "frame.warning.overhanging_column": (
        "{upper} has to be deeper than {lower}, which it stands on. Give {lower} a depth of {depth}, or leave it to be sized.",
        "يلزم أن يكون {upper} أعمق من {lower} الذي يرتكز عليه. اجعل عمق {lower} {depth} أو اتركه ليُحسب.",
    ),
    "frame.note.hangers": (
        "{names}: each point load is taken to come from a beam that frames into the side. Stirrups are added to those for shear, to hang all of it at fy/γs within the beam's depth, or {length} at most. The shear zones include them.",
        "{names}: يُفترض أن كل حمل مركّز يأتي من كمرة ترتكز على الجانب، فأُضيفت إلى كانات القص كانات تعلّقه كله عند `fy/γs` في طول يساوي عمق الكمرة ولا يزيد على {length}. وهي ضمن مناطق القص.",
    ),
    "frame.warning.unhung": (
        "{names}: {count} stirrups a metre cannot hang the point load. It must bear on top of the beam, or have bent-up bars, which are not designed.",
        "{names}: لا تكفي {count} كانة في المتر لتعليق الحمل المركّز. يجب أن يرتكز فوق الكمرة، أو تُضاف له أسياخ مكسّحة لم تُصمَّم هنا.",
    ),
}
