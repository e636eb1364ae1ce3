"""A PPTX moves, can be read aloud, and fits into a template."""

import io
import zipfile

import pytest
from lxml import etree
from pptx import Presentation
from pptx.util import Inches

import rmqviz
from rmqviz.export.powerpoint.master import blank_deck
from rmqviz.scene.theme import THEMES

LESSON = rmqviz.lesson("sparse-table", [5, 2, 7], [(0, 2)])


def children(element):
    return [etree.QName(child).localname for child in element]


def test_shapes_keep_their_names_for_morph_and_the_picture_is_described(tmp_path):
    deck = Presentation(LESSON.save(tmp_path / "a.pptx"))
    slides = list(deck.slides)
    assert children(deck.element)[:5] == ["sldMasterIdLst", "notesMasterIdLst", "sldIdLst", "sldSz", "notesSz"]
    for slide in slides[2:]:
        names, ids = zip(*((shape.name, shape.shape_id) for shape in slide.shapes), strict=True)
        assert len(set(names)) == len(set(ids)) == len(names) and "!!A:1" in names
        assert (*names[:2], names[-1]) == ("Title", "Picture", "Caption") and slide.element.xpath(".//p:cNvPr/@descr")
        assert children(slide.element) == ["cSld", "clrMapOvr", "AlternateContent"]
        choice, fallback = slide.element[2]
        assert choice[0][0].tag == "{http://schemas.microsoft.com/office/powerpoint/2015/09/main}morph"
        assert choice[0][0].get("option") == "byObject" and children(fallback) == ["transition"]
    assert "A[1] = 2" in slides[-1].element.xpath(".//p:cNvPr/@descr")[0]
    assert {"tx1", "accent1", "accent3"} <= set(slides[-1].element.xpath(".//a:schemeClr/@val"))
    in_sections = deck.element.xpath(".//*[local-name()='section']//@id[string-length() < 9]")
    assert list(map(int, in_sections)) == [slide.slide_id for slide in slides]


def department(kind="presentation"):
    """4:3, with a band down its left side and a slide of its own."""
    deck, file, copy = Presentation(), io.BytesIO(), io.BytesIO()
    slide = deck.slides.add_slide(deck.slide_layouts[1])
    slide.shapes.title.text = slide.notes_slide.notes_text_frame.text = "Last year"
    deck.slide_master.shapes._spTree.insert(2, slide.shapes.add_shape(1, 0, 0, Inches(1), Inches(7.5))._element)
    deck.save(file)
    with zipfile.ZipFile(file) as source, zipfile.ZipFile(copy, "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b"presentation.main+xml", f"{kind}.main+xml".encode()))
    return copy.getvalue()


@pytest.mark.slow
@pytest.mark.parametrize(("name", "kind"), [("own.pptx", "presentation"), ("own.potx", "template")])
def test_a_template_gives_its_size_and_layouts_and_the_stage_keeps_to_the_free_area(tmp_path, name, kind):
    (tmp_path / name).write_bytes(department(kind))
    path = rmqviz.lecture("sparse-table", tmp_path / "a.pptx", template=tmp_path / name, title="Week <3>")
    deck = Presentation(path)
    first, *slides = deck.slides
    assert (deck.slide_width, deck.slide_height) == (Inches(10), Inches(7.5))
    assert (first.slide_layout.name, first.shapes.title.text) == ("Title Slide", "Week <3>")
    for slide in slides:
        title = slide.shapes.title
        assert slide.slide_layout.name == "Title Only" and not slide.element.xpath(".//a:latin")
        for shape in (shape for shape in slide.shapes if not shape.is_placeholder):
            assert Inches(1) <= shape.left <= deck.slide_width - shape.width
            assert title.top + title.height <= shape.top <= Inches(7) - shape.height
    with zipfile.ZipFile(path) as archive:
        assert len(set(archive.namelist())) == len(archive.namelist())
        assert not any(b"Last year" in archive.read(part) for part in archive.namelist())


def test_a_dark_template_gets_light_text(tmp_path):
    blank_deck(THEMES["dark"]).save(tmp_path / "dark.pptx")
    slide = Presentation(LESSON.save(tmp_path / "a.pptx", template=tmp_path / "dark.pptx")).slides[1]
    assert set(slide.shapes[-1].element.xpath(".//a:rPr//a:srgbClr/@val")) == {"F0F3F8"}


@pytest.mark.parametrize("data", [b"", b"words", department()[:5000]], ids=len)
def test_a_broken_template_is_named_and_the_old_file_stays(tmp_path, data):
    (tmp_path / "own.pptx").write_bytes(data)
    (old := tmp_path / "a.pptx").write_text("old")
    with pytest.raises(rmqviz.InputError, match="template is not a PowerPoint deck"):
        LESSON.save(old, template=tmp_path / "own.pptx")
    assert old.read_text() == "old"
