"""Parts as XML: escaping, encodings, prefixes and relationships."""

import codecs
from xml.etree import ElementTree

import pytest
from mechcells.workbooks.files import FileError
from mechcells.workbooks.xlsx.package import (
    Package,
    escape,
    escape_attribute,
    local_name,
    relation_id,
    unescape,
)
from support.raw_books import AWKWARD, links, zipped


def holding(xml):
    return Package(zipped({"part.xml": xml}))


def declared(encoding):
    return f'<?xml version="1.0" encoding="{encoding}"?><a>Maß</a>'


def test_escaped_text_is_read_back_by_an_xml_parser():
    root = ElementTree.fromstring(f'<a b="{escape_attribute(AWKWARD)}">{escape(AWKWARD)}</a>')
    assert (root.text, root.get("b")) == (AWKWARD, AWKWARD)


@pytest.mark.parametrize(
    "xml", ["plain", "&amp;&lt;&gt;&quot;&apos;", "&#228;&#xE4;&#x1f600;", "&amp;lt;&amp;#38;"]
)
def test_unescaping_agrees_with_an_xml_parser(xml):
    assert unescape(xml) == ElementTree.fromstring(f"<a>{xml}</a>").text


def test_names_and_ids_are_found_in_any_namespace():
    root = ElementTree.fromstring(
        '<a xmlns="m" xmlns:r="r"><b id="no" r:id="r1"/><b r:embed="r2"/><b id="no"/></a>'
    )
    assert local_name(root) == "a"
    assert local_name(ElementTree.fromstring("<plain/>")) == "plain"
    assert [relation_id(element) for element in root] == ["r1", "r2", ""]


@pytest.mark.parametrize(
    "data",
    [
        declared("UTF-8").encode(),
        codecs.BOM_UTF8 + declared("UTF-8").encode(),
        codecs.BOM_UTF16_LE + declared("UTF-16").encode("utf-16-le"),
        codecs.BOM_UTF16_BE + declared("UTF-16").encode("utf-16-be"),
        declared("UTF-16").encode("utf-16-le"),
        declared("UTF-16").encode("utf-16-be"),
        declared("ISO-8859-1").encode("latin-1"),
        declared("windows-1252").encode("cp1252"),
    ],
    ids=range(8),
)
def test_text_in_any_encoding_is_ready_to_be_written_as_utf8(data):
    assert holding(data).text("part.xml") == declared("UTF-8")


@pytest.mark.parametrize("xml", ["<a>Maß encoding='x'</a>", declared("utf-8")])
def test_text_in_the_usual_form_is_not_changed(xml):
    assert holding(xml).text("part.xml") == xml


def test_comments_go_and_cdata_becomes_text():
    xml = "<a><!-- <f>\n --><f><![CDATA[A1<2&\n]]></f><!--x--></a>"
    assert holding(xml).text("part.xml") == "<a><f>A1&lt;2&amp;\n</f></a>"


@pytest.mark.parametrize(
    "declarations", ['xmlns:x="main"', "xmlns:x='main'", 'xmlns="main" xmlns:x="main"']
)
def test_a_prefix_goes_and_the_meaning_stays(declarations):
    xml = (
        f'<?xml version="1.0"?>\n<x:a {declarations} xmlns:y="other">'
        '<x:b x:c="1">x:d</x:b><y:e xmlns="third" xmlns:x="main"/></x:a>'
    )
    text = holding(xml).text("part.xml")
    assert '<b x:c="1">x:d</b>' in text
    assert ElementTree.canonicalize(text, rewrite_prefixes=True) == ElementTree.canonicalize(
        xml, rewrite_prefixes=True
    )


@pytest.mark.parametrize("read", [Package.text, Package.tree])
@pytest.mark.parametrize(
    ("xml", "cause"),
    [
        ("<a><b></a>", "damaged: part.xml is not well-formed XML .mismatched tag"),
        ("<a>", "not well-formed"),
        ("<a>&e;</a>", "not well-formed"),
        (declared("no-such-encoding"), "not well-formed"),
        (declared("Shift_JIS"), "not well-formed"),
        ('<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>', "^part.xml declares a document type"),
        ('<!DOCTYPE a SYSTEM "absent.dtd"><a/>', "entities, which are never read"),
    ],
)
def test_bad_xml_is_refused(read, xml, cause):
    with pytest.raises(FileError, match=cause):
        read(holding(xml), "part.xml")


def test_a_prefix_that_is_not_declared_is_refused():
    with pytest.raises(FileError, match="part.xml is not well-formed XML .unbound prefix"):
        holding("<x:a/>").tree("part.xml")


def test_a_missing_part_is_named():
    with pytest.raises(FileError, match="the part other.xml is missing"):
        holding("<a/>").text("other.xml")


def test_an_opendocument_file_is_recognised():
    with pytest.raises(FileError, match=r"\(.ods\) file; save it as .xlsx"):
        Package(zipped({"mimetype": "application/vnd.oasis.opendocument.spreadsheet"}))


@pytest.mark.parametrize(
    ("target", "part"),
    [
        ("media/Photo 1.png", "xl/media/Photo 1.png"),
        ("/xl/media/Photo 1.png", "xl/media/Photo 1.png"),
        ("../XL/MEDIA/photo%201.png", "xl/media/Photo 1.png"),
        ("media/50%25.png", "xl/media/50%25.png"),
        ("../../../absent.png", "absent.png"),
    ],
)
def test_a_relationship_finds_its_part(target, part):
    parts = dict.fromkeys(["xl/media/Photo 1.png", "xl/media/50%25.png", "xl/media/50%.png"], "")
    package = Package(zipped(parts | {"xl/_rels/Book.xml.rels": links(("image", target))}))
    assert package.relations("xl/book.xml") == {"r1": ("image", part)}


def test_relationships_are_chosen_by_kind_and_never_lead_outside():
    listing = links(("image", "a"), ("chart", "b"), ("image", "c"), ("image", "outside"))
    listing = listing.replace('"outside"', '"outside" TargetMode="External"')
    package = Package(zipped({"_rels/.rels": listing}))
    assert package.related("", "image") == ["a", "c"]
    assert package.related("a", "image") == []
